package org.netzplan.worker.internal.backlog;

import java.util.Collection;

/**
 * Bounds the work in flight, in tickets and in bytes. Guarded by the {@link Backlog}.
 *
 * <p>A partition may hold as much as is still free. So a busy one can take half of the room, and however long its first
 * request takes, those finished behind it leave room for the other partitions.
 */
final class InFlightLimit {
    private static final int MOST_POLL_RECORDS = 250;

    private final int maxTickets;
    private final long maxBytes;
    private final Collection<Lane> lanes;
    private int tickets;
    private long requestBytes;
    private long replyBytes;

    InFlightLimit(int maxTickets, long maxBytes, Collection<Lane> lanes) {
        this.maxTickets = maxTickets;
        this.maxBytes = maxBytes;
        this.lanes = lanes;
    }

    int pollRecords() {
        return Math.max(1, Math.min(MOST_POLL_RECORDS, maxTickets / 8));
    }

    /** One place for each idle partition. */
    int reserved() {
        return (int) Math.min(
                maxTickets / 4,
                lanes.stream().filter(lane -> lane.tickets.isEmpty()).count());
    }

    boolean takesAPoll(Lane lane, int reserved) {
        return takes(lane, lane.tickets.size() + pollRecords() + reserved);
    }

    boolean takesARecord(Lane lane, int reserved) {
        return takes(lane, 1 + reserved);
    }

    boolean isHalfTakenBy(int someTickets) {
        return someTickets >= maxTickets / 2;
    }

    /** Small orders can have large events, so replies have a bound of their own. A lane's first ticket is never held. */
    boolean takesTheReplyTo(Ticket ticket) {
        return ticket.first || ticket.lane.replyBytes < maxBytes - replyBytes;
    }

    /** @param sign 1 for a ticket that comes, -1 for one that goes */
    void count(Ticket ticket, int sign) {
        long reply = ticket.reply == null ? 0 : sign * ticket.reply.bytes();
        tickets += sign;
        requestBytes += sign * ticket.bytes;
        ticket.lane.requestBytes += sign * ticket.bytes;
        replyBytes += reply;
        ticket.lane.replyBytes += reply;
    }

    int tickets() {
        return tickets;
    }

    long bytes() {
        return requestBytes + replyBytes;
    }

    private boolean takes(Lane lane, int places) {
        return (lane.tickets.isEmpty() ? 1 : places) <= maxTickets - tickets
                && lane.requestBytes < maxBytes - requestBytes;
    }
}
