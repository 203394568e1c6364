package org.netzplan.connection.internal.api;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Fills an option that no flag gave: {@code --a-b} from {@code NETZPLAN_A_B}, or else from the file's key {@code a-b}. */
public class SettingSources implements IDefaultValueProvider {
    private static final String PREFIX = "NETZPLAN_";
    private static final String KAFKA_VARIABLE = PREFIX + "KAFKA_";
    private static final String KAFKA_KEY = "kafka.";

    private final Map<String, String> environment;
    private @Nullable Map<String, String> file;

    public SettingSources() {
        this(System.getenv());
    }

    public SettingSources(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option) || option.isMultiValue() || !fills(option.longestName())) {
            return null;
        }
        String key = option.longestName().substring(2);
        String value = variable(key);
        if (value == null && !key.equals("config")) {
            value = file(option.command()).get(key);
        }
        if (value != null && value.contains("$")) {
            // Picocli would expand what looks like one of its variables, even in a password.
            option.command().interpolateVariables(false);
        }
        return value == null || value.isEmpty() ? null : value;
    }

    /** Which flags come from here: those of the connection, so that one file can serve the worker and the commands. */
    protected boolean fills(String flag) {
        return Connection.FLAGS.contains(flag);
    }

    /** Whether the file may have a key that is no Kafka property. A command passes over the worker's. */
    protected boolean allows(String key, CommandSpec command) {
        return true;
    }

    /** The Kafka client properties of the file, then those of the environment. */
    Map<String, String> kafka(CommandSpec command) {
        Map<String, String> properties = new TreeMap<>();
        file(command).forEach((key, value) -> {
            if (key.startsWith(KAFKA_KEY)) {
                properties.put(key.substring(KAFKA_KEY.length()), value);
            }
        });
        environment.forEach((name, value) -> {
            if (name.startsWith(KAFKA_VARIABLE) && !value.isEmpty()) {
                properties.put(
                        name.substring(KAFKA_VARIABLE.length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        return properties;
    }

    private @Nullable String variable(String key) {
        String value = environment.get(PREFIX + key.toUpperCase(Locale.ROOT).replace('-', '_'));
        return value == null || value.isEmpty() ? null : value;
    }

    private Map<String, String> file(CommandSpec command) {
        if (file == null) {
            String flag = command.findOption("--config").getValue();
            String name = flag != null ? flag : variable("config");
            file = name == null ? Map.of() : read(Path.of(name), command);
        }
        return file;
    }

    private Map<String, String> read(Path path, CommandSpec command) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(Files.readString(path).replaceFirst("^\\x{FEFF}", "")));
        } catch (IOException | IllegalArgumentException e) {
            throw new ParameterException(
                    command.commandLine(),
                    "Cannot read " + path + " as a properties file in UTF-8 ("
                            + e.getClass().getSimpleName() + ")");
        }
        Map<String, String> settings = new HashMap<>();
        for (String written : properties.stringPropertyNames()) {
            String key = written.startsWith(KAFKA_KEY) ? written : written.replace('.', '-');
            if (!key.startsWith(KAFKA_KEY) && !allows(key, command)) {
                throw new ParameterException(
                        command.commandLine(),
                        path + " has the unknown setting '" + written
                                + "'. A key is a flag without its dashes, or kafka.<property> for the Kafka clients.");
            }
            settings.put(key, properties.getProperty(written).stripTrailing());
        }
        return settings;
    }
}
