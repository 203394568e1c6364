package org.netzplan.benchmarks.internal.crosscheck;

import java.util.List;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.rules.Slot;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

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
    private final Rulebook rules;
    private final long millis;
    private final Score peer;

    public CrossExamination(ScheduleRequest request, long millis) {
        this.request = request;
        this.millis = millis;
        rules = Rulebook.of(request);
        peer = CpSat.decide(rules, millis);
    }

    public Score peer() {
        return peer;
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
        List<Slot> slots = rules.slots(event.getSchedule());
        Score ours = Score.of(event);
        if (slots.size() != rules.tasks().size() || !rules.admits(slots) || rules.objective(slots) != ours.objective()) {
            return Finding.BROKEN_SCHEDULE;
        }
        long best = peer.scheduled() ? Math.min(ours.objective(), peer.objective()) : ours.objective();
        if (ours.optimal() && ours.objective() > best) {
            return Finding.FALSE_OPTIMAL;
        }
        if (ours.lowerBound() > best) {
            return Finding.FALSE_BOUND;
        }
        if (peer.infeasible() || peer.lowerBound() > best) {
            return Finding.PEER_WRONG;
        }
        long claim = ours.optimal() ? ours.objective() : ours.lowerBound();
        return peer.lowerBound() >= claim ? Finding.CONFIRMED : Finding.PEER_UNDECIDED;
    }

    private Finding judgeConflict(Infeasibility conflict) {
        if (peer.scheduled()) {
            return Finding.FALSE_INFEASIBLE;
        }
        Score alone = CpSat.decide(Rulebook.of(asProject(conflict)), millis);
        if (alone.scheduled()) {
            return Finding.FEASIBLE_CONFLICT;
        }
        return peer.infeasible() && alone.infeasible() ? Finding.CONFIRMED : Finding.PEER_UNDECIDED;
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
