package org.netzplan.benchmarks.internal.peer;

import org.netzplan.benchmarks.internal.report.Answer;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/**
 * Judges an event by CP-SAT. Either solver can be wrong, so only a schedule that has been checked counts as evidence
 * against a claim.
 */
public final class CrossExamination {
    /** The verdict on one event. */
    public enum Finding {
        CONFIRMED("Answers that CP-SAT confirms", false),
        UNRESOLVED("UNRESOLVED", false),
        PEER_UNDECIDED("Claims that CP-SAT could not decide", false),
        PEER_WRONG("CP-SAT refuted by a checked schedule", false),
        REJECTED("Valid requests rejected or failed", true),
        BROKEN_SCHEDULE("Schedules that break the request", true),
        FALSE_INFEASIBLE("False INFEASIBLE", true),
        FALSE_OPTIMAL("False `optimal`", true),
        FALSE_BOUND("False `lowerBound`", true),
        FEASIBLE_CONFLICT("Conflicts that have a schedule on their own", true);

        private final String label;
        private final boolean wrong;

        Finding(String label, boolean wrong) {
            this.label = label;
            this.wrong = wrong;
        }

        public String label() {
            return label;
        }

        public boolean wrong() {
            return wrong;
        }
    }

    private final ScheduleRequest request;
    private final Network network;
    private final long millis;
    private final CpSat.Run peer;

    public CrossExamination(ScheduleRequest request, long millis) {
        this.request = request;
        this.millis = millis;
        network = Network.of(request);
        peer = CpSat.decide(network, millis);
    }

    public Answer peer() {
        return peer.answer();
    }

    public Finding judge(ScheduleEvent event) {
        return switch (event.getStatus()) {
            case SCHEDULED -> judgeSchedule(event);
            case INFEASIBLE -> judgeConflict(event.getInfeasibility());
            case UNRESOLVED -> Finding.UNRESOLVED;
            case REJECTED, UNKNOWN -> Finding.REJECTED;
        };
    }

    private Finding judgeSchedule(ScheduleEvent event) {
        long[] starts = event.getSchedule().getActivities().stream()
                .mapToLong(ScheduledActivity::getStart)
                .toArray();
        Answer ours = Answer.of(event);
        if (!network.admits(starts) || network.objective(starts) != ours.objective()) {
            return Finding.BROKEN_SCHEDULE;
        }
        long best = peer().scheduled() ? Math.min(ours.objective(), peer().objective()) : ours.objective();
        if (ours.optimal() && ours.objective() > best) {
            return Finding.FALSE_OPTIMAL;
        }
        if (ours.lowerBound() > best) {
            return Finding.FALSE_BOUND;
        }
        if (!peer.sound() || peer().infeasible() || peer().lowerBound() > best) {
            return Finding.PEER_WRONG;
        }
        long claim = ours.optimal() ? ours.objective() : ours.lowerBound();
        return peer().lowerBound() >= claim ? Finding.CONFIRMED : Finding.PEER_UNDECIDED;
    }

    private Finding judgeConflict(Infeasibility conflict) {
        if (peer().scheduled()) {
            return Finding.FALSE_INFEASIBLE;
        }
        Answer alone = CpSat.decide(Network.of(asProject(conflict)), millis).answer();
        if (alone.scheduled()) {
            return Finding.FEASIBLE_CONFLICT;
        }
        return peer().infeasible() && alone.infeasible() ? Finding.CONFIRMED : Finding.PEER_UNDECIDED;
    }

    private ScheduleRequest asProject(Infeasibility conflict) {
        return ScheduleRequest.newBuilder(request)
                .setActivities(Figures.where(
                        request.getActivities(), a -> conflict.getActivities().contains(a.getId())))
                .setResources(Figures.where(
                        request.getResources(), r -> conflict.getResources().contains(r.getId())))
                .setLags(conflict.getLags())
                .build();
    }
}
