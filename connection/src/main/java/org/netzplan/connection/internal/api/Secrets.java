package org.netzplan.connection.internal.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps secrets out of messages. Kafka quotes pieces of a JAAS line that it cannot parse, passwords included. */
public final class Secrets {
    private static final Pattern SECRET_KEY = Pattern.compile("password|secret|jaas|credential|\\.key$");
    private static final Pattern JAAS_SYNTAX = Pattern.compile("required|username|password|.*LoginModule");
    private static final int CAUSES = 8;

    private final List<String> secrets = new ArrayList<>();

    Secrets(Map<String, String> kafka, @Nullable String registryPassword) {
        secrets.add(Objects.requireNonNullElse(registryPassword, ""));
        kafka.forEach((key, value) -> {
            if (SECRET_KEY.matcher(key).find()) {
                secrets.add(value);
            }
            if (key.contains("jaas")) {
                Pattern.compile("[^\\w.$-]+")
                        .splitAsStream(value)
                        .filter(word -> !JAAS_SYNTAX.matcher(word).matches())
                        .forEach(secrets::add);
            }
        });
        secrets.removeIf(String::isBlank);
        secrets.sort(Comparator.comparing(String::length).reversed());
    }

    /** The messages of a failure and its causes, on one line that is safe to log. */
    public String describe(Throwable failure) {
        String text = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(CAUSES)
                .filter(cause -> !(cause instanceof ExecutionException))
                .map(cause ->
                        cause.getMessage() == null || cause instanceof Error ? cause.toString() : cause.getMessage())
                .distinct()
                .collect(Collectors.joining(": "));
        for (String secret : secrets) {
            text = text.replaceAll("(?<![A-Za-z])" + Pattern.quote(secret) + "(?![A-Za-z])", "[hidden]");
        }
        return text.replaceAll("\\p{Cc}+", " ");
    }
}
