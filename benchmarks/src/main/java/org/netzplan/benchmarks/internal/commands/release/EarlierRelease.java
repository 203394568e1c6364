package org.netzplan.benchmarks.internal.commands.release;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.TrustedClasses;
import picocli.CommandLine.Option;

/** The planner of another build, in a class loader of its own. Messages cross over as bytes, outside the timed part. */
final class EarlierRelease {
    @Option(
            names = "--release",
            required = true,
            paramLabel = "DIR",
            description = "A checkout of the earlier release after `mvn package`, or its unpacked archive.")
    Path folder = Path.of("");

    private @Nullable ClassLoader loader;

    /** The request must use nothing that the release lacks. */
    Score solve(ScheduleRequest request) {
        try {
            Class<?> requestClass = theirs(ScheduleRequest.class);
            Class<?> plannerClass = theirs(Planner.class);
            Object copy =
                    requestClass.getMethod("fromByteBuffer", ByteBuffer.class).invoke(null, request.toByteBuffer());
            Object event = plannerClass
                    .getMethod("plan", requestClass)
                    .invoke(plannerClass.getConstructor().newInstance(), copy);
            return Score.of(ScheduleEvent.fromByteBuffer(
                    (ByteBuffer) event.getClass().getMethod("toByteBuffer").invoke(event)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the release in " + folder + " failed on " + request.getRequestId(), e);
        }
    }

    private Class<?> theirs(Class<?> ours) throws IOException, ReflectiveOperationException {
        if (loader == null) {
            List<URL> urls = new ArrayList<>();
            for (Path jar : jars()) {
                urls.add(jar.toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            loader.loadClass(TrustedClasses.class.getName())
                    .getMethod("register")
                    .invoke(null);
        }
        return loader.loadClass(ours.getName());
    }

    private List<Path> jars() throws IOException {
        Path listed = folder.resolve("sandbox/target/classpath");
        if (Files.exists(listed)) {
            return Stream.of(Files.readString(listed).strip().split(File.pathSeparator))
                    .map(Path::of)
                    .toList();
        }
        if (!Files.isDirectory(folder.resolve("lib"))) {
            throw new IOException(folder + " holds no build; run `mvn -Dquick -DskipTests package` there");
        }
        try (Stream<Path> files = Files.list(folder.resolve("lib"))) {
            return files.toList();
        }
    }
}
