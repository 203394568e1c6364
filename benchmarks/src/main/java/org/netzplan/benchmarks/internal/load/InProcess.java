package org.netzplan.benchmarks.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;

/** Decodes, plans and encodes with no Kafka, in a JVM that is started and pinned as a worker is. */
public final class InProcess {
    /** That of the requests, and so of the events that a worker writes for them. */
    private static final int VERSION = 1;

    private InProcess() {}

    /** Requests a second, over those of {@code count} that follow the first {@code untimed}. */
    static double rate(List<byte[]> requests, int untimed, int count, Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("requests"),
                requests.stream().map(Base64.getEncoder()::encodeToString).toList());
        List<String> args = List.of(file.toString(), Integer.toString(untimed), Integer.toString(count));
        try (Child child = new Child(Cores.pin(Child.java(Cores.JAVA_OPTIONS, InProcess.class, args), 0), folder)) {
            if (child.awaitExit() != 0) {
                throw new IOException(child.log());
            }
            return Double.parseDouble(child.log().replaceAll("(?s).*rate ", "").strip());
        }
    }

    public static void main(String[] args) throws IOException {
        List<byte[]> values = Files.readAllLines(Path.of(args[0])).stream()
                .map(Base64.getDecoder()::decode)
                .toList();
        int untimed = Integer.parseInt(args[1]);
        int count = Integer.parseInt(args[2]);
        Codec<ScheduleRequest> requests = Codec.singleObject(MessageType.REQUEST);
        Codec<ScheduleEvent> events = Codec.singleObject(MessageType.EVENT);
        long began = 0;
        long bytes = 0;
        for (int number = 0; number < count; number++) {
            began = number == untimed ? System.nanoTime() : began;
            ScheduleRequest request = requests.decode(values.get(number % values.size()));
            bytes += events.encode(Pipeline.plan(request, VERSION, () -> false), VERSION).length;
        }
        System.out.println(bytes + " bytes at the rate " + (count - untimed) / ((System.nanoTime() - began) / 1e9));
    }
}
