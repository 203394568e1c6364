package org.netzplan.worker.internal.backlog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.backlog.AnsweredOffsets.Span;
import org.netzplan.worker.internal.backlog.Standing.Step;

/** The tickets of one assigned partition, in the order of their offsets. Guarded by the {@link Backlog}. */
final class Lane {
    static final long UNKNOWN = -1;

    final TopicPartition partition;
    /** Every ticket that is not committed. */
    final Deque<Ticket> tickets = new ArrayDeque<>();
    /** Those that want a thread. */
    final Queue<Ticket> queued = new PriorityQueue<>(Comparator.comparingLong(Ticket::offset));
    /** Those that wait for something else. */
    final Map<Ticket, Wait> parked = new HashMap<>();

    /** The offset after all that was read. It passes transaction markers too, so that a drained partition has no lag. */
    long next = UNKNOWN;

    AnsweredOffsets committed = AnsweredOffsets.NONE;
    /** Whether {@link #committed} is what the broker holds. Until then nothing is read or published. */
    boolean settled;
    /** What a commit with an unknown end would have made of it. */
    @Nullable
    AnsweredOffsets doubted;

    long requestBytes;
    long replyBytes;
    int solving;
    long threadNanos;

    private long commits;

    Lane(TopicPartition partition) {
        this.partition = partition;
    }

    void add(Ticket ticket) {
        ticket.first = tickets.isEmpty();
        tickets.add(ticket);
        queued.add(ticket);
    }

    /** Takes on what is committed, and returns the tickets that it answers. */
    List<Ticket> advance(AnsweredOffsets progress) {
        commits += progress.equals(committed) ? 0 : 1;
        committed = progress;
        return remove(ticket -> progress.answers(ticket.offset()));
    }

    /** Cancels tickets and returns them. */
    List<Ticket> remove(Predicate<Ticket> needless) {
        List<Ticket> removed = tickets.stream().filter(needless).toList();
        removed.forEach(ticket -> ticket.cancelled = true);
        tickets.removeIf(needless);
        queued.removeIf(Ticket::isCancelled);
        parked.keySet().removeIf(Ticket::isCancelled);
        if (!tickets.isEmpty()) {
            tickets.getFirst().first = true;
        }
        return removed;
    }

    /** Queues the parked tickets whose wait is over, and says whether there were any. */
    boolean resume() {
        return parked.entrySet()
                .removeIf(entry -> entry.getValue().over().getAsBoolean() && queued.add(entry.getKey()));
    }

    /** Adds the finished tickets that no open one of their key is before. */
    void contribute(Batch batch) {
        int before = batch.tickets().size();
        int inOrder = before;
        Set<Long> openKeys = new HashSet<>();
        for (Ticket ticket : tickets) {
            if (ticket.reply == null && batch.bounds.metadataLength() > 0) {
                openKeys.add(ticket.keyHash);
            } else if (ticket.reply == null || !(openKeys.contains(ticket.keyHash) || batch.add(ticket))) {
                break;
            } else if (openKeys.isEmpty()) {
                inOrder++;
            }
        }
        AnsweredOffsets progress = after(batch, before);
        // Those that the metadata has no room for wait their turn.
        while (batch.tickets().size() > inOrder
                && progress.toCommit().metadata().length() > batch.bounds.metadataLength()) {
            batch.shortenTo((inOrder + batch.tickets().size()) / 2);
            progress = after(batch, before);
        }
        if (batch.tickets().size() > before || (tickets.isEmpty() && !progress.equals(committed))) {
            batch.progress.put(this, progress);
        }
    }

    Standing standing() {
        return new Standing(partition, step(), tickets.size(), next, commits);
    }

    /** The progress once the batch's tickets from an index on are committed: all that was read but the other tickets. */
    private AnsweredOffsets after(Batch batch, int index) {
        List<Ticket> published = batch.tickets();
        List<Span> answered = new ArrayList<>();
        int at = index;
        long from = 0;
        boolean gains = true;
        for (Ticket ticket : tickets) {
            if (at < published.size() && published.get(at) == ticket) {
                at++;
                gains = true;
                continue;
            }
            // Markers between two open tickets are not worth a span.
            if (gains) {
                answered.add(new Span(from, ticket.offset()));
            }
            from = ticket.offset() + 1;
            gains = false;
        }
        if (gains) {
            answered.add(new Span(from, Math.max(from, next)));
        }
        return committed.with(answered);
    }

    private Step step() {
        Ticket first = tickets.peekFirst();
        if (first != null && first.reply != null) {
            return Step.COMMIT;
        }
        if (!settled) {
            return Step.RECALL;
        }
        if (first == null) {
            return Step.FETCH;
        }
        Wait wait = parked.get(first);
        return wait != null ? wait.step() : first.solving ? Step.SOLVE : Step.AWAIT_THREAD;
    }
}
