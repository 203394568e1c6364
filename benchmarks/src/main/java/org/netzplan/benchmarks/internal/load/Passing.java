package org.netzplan.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Method;

/** Quick requests with keys of their own, in the partition of a slow one that is being solved. */
final class Passing {
    /** The first come in a burst, and the others one by one for half of the slow request's time. */
    private static final int BURST_SHARE = 5;

    private Passing() {}

    /** The milliseconds from sending each quick request to reading its event, in rising order. */
    static List<Long> waits(Stage stage, long slowMillis, int count) throws IOException {
        byte[] quick = Stage.encode(LoadRequests.project(1, 10, Method.DIRECT));
        // The stage's own clients connect before the clock starts.
        send(stage, "first", quick);
        stage.takeEvents(1);

        send(stage, "slow", Stage.encode(LoadRequests.lasting(slowMillis)));
        CompletableFuture<Void> sending = CompletableFuture.runAsync(() -> {
            for (int number = 0; number < count; number++) {
                Await.pause(number < count / BURST_SHARE ? 0 : slowMillis / 2 / count);
                send(stage, number + "@" + System.nanoTime(), quick);
            }
        });
        List<Long> waits = new ArrayList<>();
        for (int left = count + 1; left > 0; ) {
            for (ConsumerRecord<byte[], byte[]> event : stage.take(stage.events(), 1)) {
                left--;
                String key = new String(event.key(), UTF_8);
                if (!key.equals("slow")) {
                    waits.add((System.nanoTime() - Long.parseLong(key.substring(key.indexOf('@') + 1))) / 1_000_000);
                } else if (Stage.decode(event).getSolveMicros() < slowMillis * 900) {
                    throw new IOException("The slow request was answered early, so it held up nothing");
                }
            }
        }
        sending.join();
        Collections.sort(waits);
        return waits;
    }

    private static void send(Stage stage, String key, byte[] value) {
        stage.send(new ProducerRecord<>(stage.requests(), 0, key.getBytes(UTF_8), value));
    }
}
