package org.netzplan.sandbox.internal.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netzplan.sandbox.internal.Netzplan;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.Scrape;

/** A process of our own with its output in a file. It ends with {@link #close}, or at the latest with this JVM. */
public final class Child implements AutoCloseable {
    private static final String NO_OPTIMISING = "-XX:TieredStopAtLevel=1";
    /** For processes that live for seconds, where the optimising compiler and a warm-up cost more than they gain. */
    public static final List<String> SHORT_LIVED = List.of(NO_OPTIMISING, "-XX:+UseSerialGC", "-Xmx1g");

    private static final Pattern METRICS_URL = Pattern.compile("metrics at (http://\\S+)/metrics");

    private final Process process;
    private final Path log;
    private final Thread reaper;

    /** @param folder where the log goes: standard error, and standard output unless the builder redirects it */
    public Child(ProcessBuilder builder, Path folder) throws IOException {
        log = Files.createTempFile(folder, "process-", ".log");
        if (builder.redirectOutput().equals(ProcessBuilder.Redirect.PIPE)) {
            builder.redirectErrorStream(true).redirectOutput(log.toFile());
        } else {
            builder.redirectError(log.toFile());
        }
        process = builder.start();
        reaper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    public static ProcessBuilder netzplan(List<String> javaOptions, String command, List<String> flags) {
        ProcessBuilder builder = java(
                javaOptions,
                Netzplan.class,
                Stream.concat(Stream.of(command), flags.stream()).toList());
        if (javaOptions.contains(NO_OPTIMISING)) {
            builder.environment().put("NETZPLAN_WARM_UP_MS", "0");
        }
        return builder;
    }

    /** A JVM on this one's class path, with none of the caller's NETZPLAN_ variables. */
    public static ProcessBuilder java(List<String> javaOptions, Class<?> main, List<String> args) {
        List<String> line = new ArrayList<>(List.of(javaTool("java")));
        line.addAll(javaOptions);
        line.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        line.addAll(args);
        ProcessBuilder builder = new ProcessBuilder(line);
        builder.environment().keySet().removeIf(name -> name.startsWith("NETZPLAN_"));
        return builder;
    }

    public static String javaTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Starts {@code netzplan broker}, and waits until it takes clients. */
    public static Child broker(ProcessBuilder command, Path folder) throws IOException {
        Child broker = new Child(command, folder);
        broker.awaitLog("Kafka is ready");
        return broker;
    }

    public static List<String> brokerFlags(int port, Path folder) {
        return List.of(
                "--port",
                Integer.toString(port),
                "--data-dir",
                folder.resolve("broker").toString());
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void awaitLog(String text) {
        Await.until("'" + text + "' in " + log, () -> {
            boolean alive = process.isAlive();
            if (log().contains(text)) {
                return true;
            }
            if (!alive) {
                throw new IllegalStateException("The process ended without saying '" + text + "':\n" + log());
            }
            return false;
        });
    }

    /** The address of a worker's endpoints. */
    public String url() {
        awaitLog("/metrics");
        Matcher url = METRICS_URL.matcher(log());
        if (!url.find()) {
            throw new IllegalStateException("This is no worker:\n" + log());
        }
        return url.group(1);
    }

    public int status(String path) {
        try {
            return ((HttpURLConnection) URI.create(url() + path).toURL().openConnection()).getResponseCode();
        } catch (IOException e) {
            throw new UncheckedIOException(log(), e);
        }
    }

    public void awaitReady() {
        Await.until("a ready worker; see " + log, () -> status("/health/ready") == 200);
    }

    public Scrape metrics() {
        try (InputStream in = URI.create(url() + "/metrics").toURL().openStream()) {
            return new Scrape(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(log(), e);
        }
    }

    /** Sends a signal such as TERM, STOP or CONT. */
    public void signal(String name) throws IOException, InterruptedException {
        if (!process.isAlive()
                || new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                                .start()
                                .waitFor()
                        != 0) {
            throw new IllegalStateException("The process has ended before SIG" + name + ":\n" + log());
        }
    }

    public int awaitExit() {
        Await.until("the end of the process; see " + log, () -> !process.isAlive());
        return process.exitValue();
    }

    /** Does what kill -9 does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        Runtime.getRuntime().removeShutdownHook(reaper);
    }
}
