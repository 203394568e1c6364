package org.netzplan.worker.internal.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The work in flight: where the Kafka thread and the solver threads meet. Thread-safe.
 *
 * <p>A partition may hold as much as is still free. So a busy one can take half of the room, and however long its first
 * request takes, those finished behind it leave room for the other partitions.
 */
public final class Backlog {
    private static final int MOST_POLL_RECORDS = 250;
    private static final long BATCH_BYTES = 16 << 20;

    private final int maxTickets;
    private final long maxBytes;
    private final Map<TopicPartition, Lane> lanes = new LinkedHashMap<>();
    private final BusyTime busy = new BusyTime();
    private int tickets;
    private long requestBytes;
    private long replyBytes;
    private long served;
    private boolean closed;

    public Backlog(int maxTickets, long maxBytes) {
        this.maxTickets = maxTickets;
        this.maxBytes = maxBytes;
    }

    /** How many records a poll should bring, for them to fit where {@link #full} saw room. */
    public int pollRecords() {
        return Math.max(1, Math.min(MOST_POLL_RECORDS, maxTickets / 8));
    }

    public synchronized void assign(TopicPartition partition) {
        lanes.putIfAbsent(partition, new Lane());
    }

    /** Forgets a partition and cancels its solves. */
    public synchronized void revoke(TopicPartition partition) {
        committed(partition, Long.MAX_VALUE);
        lanes.remove(partition);
    }

    /** The partitions that should not be read now. */
    public synchronized Set<TopicPartition> full() {
        Set<TopicPartition> full = new HashSet<>();
        int reserved = reserved();
        lanes.forEach((partition, lane) -> {
            int needed = lane.tickets.isEmpty() ? 1 : lane.tickets.size() + pollRecords() + reserved;
            if (needed > maxTickets - tickets || lane.requestBytes >= maxBytes - requestBytes) {
                full.add(partition);
            }
        });
        return full;
    }

    /**
     * Takes as many of a partition's records as fit.
     *
     * @param next the offset that follows the records
     * @return the offset to read next
     */
    public synchronized long offer(TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> records, long next) {
        Lane lane = Objects.requireNonNull(lanes.get(partition));
        int reserved = reserved();
        lane.next = next;
        for (ConsumerRecord<byte[], byte[]> record : records) {
            if (tickets + (lane.tickets.isEmpty() ? 0 : reserved) >= maxTickets
                    || lane.requestBytes >= maxBytes - requestBytes) {
                lane.next = record.offset();
                break;
            }
            Ticket ticket = new Ticket(partition, record);
            lane.tickets.add(ticket);
            lane.waiting.add(ticket);
            tickets++;
            account(lane, ticket.bytes, 0);
        }
        notifyAll();
        return lane.next;
    }

    /** The tickets that are finished and have none before them that is not, up to a number and a size. */
    public synchronized Batch finished(int most) {
        Batch batch = new Batch(new ArrayList<>(), new HashMap<>());
        long bytes = 0;
        for (Map.Entry<TopicPartition, Lane> entry : lanes.entrySet()) {
            Lane lane = entry.getValue();
            if (!lane.hasSomethingToCommit() || batch.tickets().size() >= most || bytes >= BATCH_BYTES) {
                continue;
            }
            long upTo = lane.next;
            for (Ticket ticket : lane.tickets) {
                if (ticket.reply == null || batch.tickets().size() >= most || bytes >= BATCH_BYTES) {
                    upTo = ticket.offset;
                    break;
                }
                batch.tickets().add(ticket);
                bytes += ticket.reply.bytes();
            }
            batch.offsets().put(entry.getKey(), new OffsetAndMetadata(upTo));
        }
        // They go to the back, so that a batch that is cut short starts elsewhere next time.
        batch.offsets().keySet().forEach(partition -> lanes.put(partition, lanes.remove(partition)));
        return batch;
    }

    /** Drops the tickets before an offset, and says which offset to read next. */
    public synchronized long committed(TopicPartition partition, long offset) {
        Lane lane = lanes.get(partition);
        if (lane == null) {
            return offset;
        }
        while (!lane.tickets.isEmpty() && lane.tickets.getFirst().offset < offset) {
            Ticket ticket = lane.tickets.removeFirst();
            ticket.cancelled = true;
            if (lane.waiting.peekFirst() == ticket) {
                lane.waiting.removeFirst();
            }
            tickets--;
            account(lane, -ticket.bytes, ticket.reply == null ? 0 : -ticket.reply.bytes());
        }
        lane.committed = offset;
        lane.next = Math.max(lane.next, offset);
        notifyAll();
        return lane.next;
    }

    /** Gives a ticket its reply, or a smaller one. The reply of a cancelled ticket is dropped. */
    public synchronized void answer(Ticket ticket, Reply reply) {
        Lane lane = lanes.get(ticket.partition);
        if (lane != null && !ticket.cancelled) {
            account(lane, 0, reply.bytes() - (ticket.reply == null ? 0 : ticket.reply.bytes()));
            ticket.reply = reply;
            ticket.value = null;
        }
    }

    /** Cancels every solve and releases the solver threads. What has finished can still be published. */
    public synchronized void close() {
        closed = true;
        lanes.values().forEach(lane -> lane.tickets.forEach(ticket -> ticket.cancelled |= ticket.reply == null));
        notifyAll();
    }

    /** The first offset with no committed event, or a negative number if nothing was read yet. */
    public synchronized long unanswered(TopicPartition partition) {
        Lane lane = lanes.get(partition);
        return lane == null ? Lane.UNKNOWN : lane.unanswered();
    }

    /** How many tickets the solver threads could start now. */
    public synchronized int startable() {
        return lanes.values().stream()
                .filter(this::canStart)
                .mapToInt(lane -> lane.waiting.size())
                .sum();
    }

    public synchronized int tickets() {
        return tickets;
    }

    public synchronized long bytes() {
        return requestBytes + replyBytes;
    }

    public synchronized int partitions() {
        return lanes.size();
    }

    public BusyTime busy() {
        return busy;
    }

    /** Waits for a ticket to solve; null once closed. */
    synchronized @Nullable Ticket take() throws InterruptedException {
        while (!closed) {
            Lane best = null;
            for (Lane lane : lanes.values()) {
                if (canStart(lane) && (best == null || lane.goesBefore(best))) {
                    best = lane;
                }
            }
            if (best != null) {
                best.running++;
                best.served = ++served;
                busy.change(1);
                return best.waiting.removeFirst();
            }
            wait();
        }
        return null;
    }

    /** Says that the thread which took the ticket is free again. */
    synchronized void release(Ticket ticket) {
        busy.change(-1);
        Lane lane = lanes.get(ticket.partition);
        if (lane != null && !ticket.cancelled) {
            lane.running--;
        }
    }

    /** Small orders can have large events, so replies have a bound of their own. A lane's first ticket is never held. */
    private boolean canStart(Lane lane) {
        Ticket ticket = lane.waiting.peekFirst();
        return ticket != null && (ticket == lane.tickets.peekFirst() || lane.replyBytes < maxBytes - replyBytes);
    }

    /** One place for each idle partition. */
    private int reserved() {
        return (int) Math.min(
                maxTickets / 4,
                lanes.values().stream().filter(lane -> lane.tickets.isEmpty()).count());
    }

    private void account(Lane lane, long requests, long replies) {
        lane.requestBytes += requests;
        lane.replyBytes += replies;
        requestBytes += requests;
        replyBytes += replies;
    }
}
