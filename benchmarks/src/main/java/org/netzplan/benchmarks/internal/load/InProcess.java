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
import org.netzplan.worker.internal.api.Worker;

/** Decodes, plans and encodes with no Kafka, in a JVM that is started and pinned as a worker is. */
public final class InProcess {
    /** That of the requests, and so of the events that a worker writes for them. */
    private static final int VERSION = 1;

    private static final int REPORT_EVERY = 100;
    private static final String DONE = "done ";

    private InProcess() {}

    /** Starts it on the first core, for at most {@code count} requests. */
    static Child start(List<byte[]> requests, int count, boolean warmUp, Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("requests"),
                requests.stream().map(Base64.getEncoder()::encodeToString).toList());
        List<String> args = List.of(file.toString(), Integer.toString(count), Boolean.toString(warmUp));
        return new Child(Cores.pin(Child.java(Cores.JAVA_OPTIONS, InProcess.class, args), 0), folder);
    }

    /** How many requests the process has reported. */
    static long done(Child process) {
        String log = process.log();
        int end = log.lastIndexOf('\n');
        int start = log.lastIndexOf(DONE, end);
        if (!process.isAlive()) {
            throw new IllegalStateException("The planning process has ended:\n" + log);
        }
        return start < 0 ? 0 : Long.parseLong(log, start + DONE.length(), log.indexOf(' ', start + DONE.length()), 10);
    }

    public static void main(String[] args) throws IOException {
        List<byte[]> values = Files.readAllLines(Path.of(args[0])).stream()
                .map(Base64.getDecoder()::decode)
                .toList();
        int count = Integer.parseInt(args[1]);
        if (Boolean.parseBoolean(args[2])) {
            Worker.warmUpAlone();
        }
        Codec<ScheduleRequest> requests = Codec.singleObject(MessageType.REQUEST);
        Codec<ScheduleEvent> events = Codec.singleObject(MessageType.EVENT);
        long bytes = 0;
        for (int number = 1; number <= count; number++) {
            ScheduleRequest request = requests.decode(values.get(number % values.size()));
            bytes += events.encode(Pipeline.plan(request, VERSION, () -> false), VERSION).length;
            if (number % REPORT_EVERY == 0) {
                System.out.println(DONE + number + " with " + bytes + " bytes");
            }
        }
    }
}
