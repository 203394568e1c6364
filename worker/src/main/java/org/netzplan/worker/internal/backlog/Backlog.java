package org.netzplan.worker.internal.backlog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The work in flight. The Kafka thread offers records, solver threads take and finish them, and the publishing thread
 * commits what has finished. Thread-safe.
 */
public final class Backlog {
    private final Map<TopicPartition, Lane> lanes = new LinkedHashMap<>();
    private final InFlightLimit room;
    private final ThreadShares turns;
    private final Consumer<Ticket> answered;
    private final BusyTime busy = new BusyTime();
    /** Whether there may be more to publish than {@link #finished} last found. */
    private boolean news;

    private boolean closed;

    /** @param answered is told of each ticket whose reply has committed */
    public Backlog(int maxTickets, long maxBytes, LongSupplier nanos, Consumer<Ticket> answered) {
        room = new InFlightLimit(maxTickets, maxBytes, lanes.values());
        turns = new ThreadShares(nanos);
        this.answered = answered;
    }

    /** How many records a poll should bring, for them to fit where {@link #readable} saw room. */
    public int pollRecords() {
        return room.pollRecords();
    }

    public synchronized void assign(TopicPartition partition) {
        lanes.computeIfAbsent(partition, Lane::new);
    }

    /** Forgets a partition and cancels its solves. */
    public synchronized void revoke(TopicPartition partition) {
        Lane lane = lanes.remove(partition);
        if (lane != null) {
            drop(lane.remove(ticket -> true), false);
        }
    }

    /** The partitions that wait to be told what is committed: the new ones, and those of a batch that failed. */
    public synchronized Set<TopicPartition> unsettled() {
        return partitions(lane -> !lane.settled);
    }

    /**
     * Goes on from what the broker holds. Replies beyond it are kept, so an abort costs no second solve.
     *
     * @return the offset to read next, or a negative number for the oldest
     */
    public synchronized long settle(TopicPartition partition, AnsweredOffsets committed) {
        Lane lane = Objects.requireNonNull(lanes.get(partition));
        drop(lane.advance(committed), committed.equals(lane.doubted));
        lane.doubted = null;
        lane.settled = true;
        lane.next = committed.offset() > 0 ? Math.max(lane.next, committed.offset()) : lane.next;
        return lane.next;
    }

    /** The partitions that may be read now. */
    public synchronized Set<TopicPartition> readable() {
        int reserved = room.reserved();
        return partitions(lane -> lane.settled && room.takesAPoll(lane, reserved));
    }

    /**
     * Takes as many of a partition's records as fit, and passes over those that are answered.
     *
     * @param next the offset that follows the records
     * @return the offset to read next
     */
    public synchronized long offer(TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> records, long next) {
        Lane lane = Objects.requireNonNull(lanes.get(partition));
        if ((records.isEmpty() ? next : records.get(0).offset()) < lane.next) {
            // The log has been cut back or made anew, so what was known of its offsets is void.
            revoke(partition);
            assign(partition);
            settle(partition, AnsweredOffsets.NONE);
            return offer(partition, records, next);
        }
        int reserved = room.reserved();
        lane.next = next;
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (!room.takesARecord(lane, reserved)) {
                lane.next = record.offset();
                break;
            }
            if (!lane.committed.answers(record.offset())) {
                Ticket ticket = new Ticket(lane, record);
                lane.add(ticket);
                room.count(ticket, 1);
            }
        }
        news |= lane.tickets.isEmpty();
        notifyAll();
        return lane.next;
    }

    /** Queues the tickets whose wait is over. */
    public synchronized void resume() {
        for (Lane lane : lanes.values()) {
            if (lane.resume()) {
                notifyAll();
            }
        }
    }

    /** Waits for a ticket to solve; null once closed. Each must be given to {@link #finish}. */
    public synchronized @Nullable Ticket take() throws InterruptedException {
        while (!closed) {
            Lane best = null;
            for (Lane lane : lanes.values()) {
                if (canStart(lane) && (best == null || turns.goesBefore(lane, best))) {
                    best = lane;
                }
            }
            if (best != null) {
                Ticket ticket = best.queued.remove();
                turns.begin(ticket);
                busy.change(1);
                return ticket;
            }
            wait();
        }
        return null;
    }

    /** Frees the thread that took the ticket. The attempt is null only if the ticket is cancelled. */
    public synchronized void finish(Ticket ticket, @Nullable TicketResult attempt) {
        busy.change(-1);
        turns.end(ticket);
        if (attempt instanceof Reply reply) {
            answer(ticket, reply);
        } else if (attempt instanceof Wait wait && !ticket.cancelled) {
            ticket.lane.parked.put(ticket, wait);
        }
    }

    /** Gives a ticket its reply, or a smaller one. The reply of a cancelled ticket is dropped. */
    public synchronized void answer(Ticket ticket, Reply reply) {
        if (!ticket.cancelled) {
            room.count(ticket, -1);
            ticket.answer(reply);
            room.count(ticket, 1);
            announce();
        }
    }

    /** Waits a while for something to publish, and says whether there may be any. */
    public synchronized boolean awaitNews(long millis) throws InterruptedException {
        long deadline = System.currentTimeMillis() + millis;
        for (long left = millis; !news && left > 0 && left <= millis; left = deadline - System.currentTimeMillis()) {
            wait(left);
        }
        return news;
    }

    /** What can be published now. Unless it is empty, it must be given to {@link #committed} or {@link #failed}. */
    public synchronized Batch finished(Batch.Bounds bounds) {
        news = false;
        Batch batch = new Batch(bounds);
        lanes.values().stream().filter(lane -> lane.settled).forEach(lane -> lane.contribute(batch));
        // They go to the back, so that a batch that is cut short starts elsewhere next time.
        batch.progress.keySet().forEach(lane -> lanes.put(lane.partition, lanes.remove(lane.partition)));
        return batch;
    }

    public synchronized void committed(Batch batch) {
        batch.progress.forEach((lane, progress) -> drop(lane.advance(progress), false));
        batch.tickets().forEach(answered);
    }

    /**
     * Call it only when the broker has ended the transaction one way or the other.
     *
     * @param inDoubt whether it may have committed
     */
    public synchronized void failed(Batch batch, boolean inDoubt) {
        batch.progress.forEach((lane, progress) -> {
            lane.settled = false;
            lane.doubted = inDoubt ? progress : null;
        });
        announce();
    }

    /** Cancels every solve and releases the solver threads. What has finished can still be published. */
    public synchronized void close() {
        closed = true;
        lanes.values().forEach(lane -> lane.tickets.forEach(ticket -> ticket.cancelled |= ticket.reply == null));
        notifyAll();
    }

    public synchronized List<Standing> standings() {
        return lanes.values().stream().map(Lane::standing).toList();
    }

    /** Whether a ticket waits only for a thread. */
    public synchronized boolean hasQueue() {
        return !closed && lanes.values().stream().anyMatch(this::canStart);
    }

    /** Whether replies may gather: the solvers have work, and room to read more of it while a commit is under way. */
    public synchronized boolean canGather() {
        return hasQueue() && !room.isHalfTakenBy(room.tickets() - queued());
    }

    /** Whether a poll's worth of tickets wait for a thread, so that reading more is in no hurry. */
    public synchronized boolean isStocked() {
        return queued() >= room.pollRecords();
    }

    public synchronized int tickets() {
        return room.tickets();
    }

    public synchronized long bytes() {
        return room.bytes();
    }

    public synchronized int partitions() {
        return lanes.size();
    }

    public BusyTime busy() {
        return busy;
    }

    private int queued() {
        int queued = 0;
        for (Lane lane : lanes.values()) {
            queued += lane.queued.size();
        }
        return queued;
    }

    private boolean canStart(Lane lane) {
        Ticket ticket = lane.queued.peek();
        return ticket != null && room.takesTheReplyTo(ticket);
    }

    private Set<TopicPartition> partitions(Predicate<Lane> wanted) {
        return lanes.values().stream()
                .filter(wanted)
                .map(lane -> lane.partition)
                .collect(Collectors.toSet());
    }

    private void drop(List<Ticket> tickets, boolean countAsAnswered) {
        for (Ticket ticket : tickets) {
            room.count(ticket, -1);
            if (countAsAnswered) {
                answered.accept(ticket);
            }
        }
        announce();
    }

    private void announce() {
        news = true;
        notifyAll();
    }
}
