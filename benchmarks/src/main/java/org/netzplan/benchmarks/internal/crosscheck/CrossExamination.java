package org.netzplan.benchmarks.internal.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.rules.Slot;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/**
 * Judges an event by CP-SAT. Either solver can be wrong, so only a schedule that has been checked counts as evidence
 * against a claim.
 */
public final class CrossExamination {
    private final ScheduleRequest request;
    private final Rulebook rules;
    private final long millis;

    public CrossExamination(ScheduleRequest request, long millis) {
        this.request = request;
        this.millis = millis;
        rules = Rulebook.of(request);
    }

    public Judgement judge(ScheduleEvent event) {
        return switch (event.getStatus()) {
            case SCHEDULED -> judgeSchedule(event);
            case INFEASIBLE -> judgeConflict(event.getInfeasibility());
            case UNRESOLVED -> Judgement.UNRESOLVED;
            case REJECTED, UNKNOWN -> Judgement.REJECTED;
        };
    }

    private Judgement judgeSchedule(ScheduleEvent event) {
        List<Slot> slots = rules.slots(event.getSchedule());
        Score ours = Score.of(event);
        if (slots.size() != rules.tasks().size()
                || !rules.admits(slots)
                || rules.objective(slots) != ours.objective()
                || !ChangeoverList.isRight(
                        rules, slots, Fields.list(event.getSchedule().getChangeovers()))) {
            return Judgement.BROKEN_SCHEDULE;
        }
        Score peer = CpSat.decide(rules.upTo(horizonBeside(slots)), millis);
        long best = peer.scheduled() ? Math.min(ours.objective(), peer.objective()) : ours.objective();
        if (ours.optimal() && ours.objective() > best) {
            return Judgement.FALSE_OPTIMAL;
        }
        if (ours.lowerBound() > best) {
            return Judgement.FALSE_BOUND;
        }
        if (peer.infeasible() || peer.lowerBound() > best) {
            return Judgement.PEER_WRONG;
        }
        List<ScheduledActivity> listed = event.getSchedule().getActivities();
        if (!IntStream.range(0, slots.size())
                .allMatch(i -> hasRightFloat(slots, i, listed.get(i).getFloat()))) {
            return Judgement.FALSE_FLOAT;
        }
        if (ours.objective() > best) {
            return Judgement.ABOVE_OPTIMUM;
        }
        if (IntStream.range(0, slots.size()).anyMatch(index -> ownWayWouldDo(slots, index))) {
            return Judgement.NEEDLESS_ALTERNATIVE;
        }
        return peer.optimal() ? Judgement.CONFIRMED : Judgement.PEER_UNDECIDED;
    }

    /** A better schedule ends before this one, unless it is less tardy. This one can prove a calendar's horizon short. */
    private long horizonBeside(List<Slot> slots) {
        boolean tardy = rules.tardiness() && rules.objective(slots) > 0;
        return Math.max(Rulebook.makespan(slots), tardy ? rules.horizon() : 0);
    }

    /** An activity can start later by its float, and not by one more. */
    private boolean hasRightFloat(List<Slot> slots, int index, @Nullable Long told) {
        return told == null || (canWait(slots, index, told) && !canWait(slots, index, told + 1));
    }

    private boolean canWait(List<Slot> slots, int index, long delay) {
        Slot slot = slots.get(index);
        List<Slot> changed = replaced(slots, index, new Slot(slot.task(), slot.mode(), slot.start() + delay));
        return rules.admits(changed)
                && rules.objective(changed) <= rules.objective(slots)
                && Rulebook.makespan(changed) <= Rulebook.makespan(slots);
    }

    private static List<Slot> replaced(List<Slot> slots, int index, Slot slot) {
        List<Slot> changed = new ArrayList<>(slots);
        changed.set(index, slot);
        return changed;
    }

    private boolean ownWayWouldDo(List<Slot> slots, int index) {
        Slot slot = slots.get(index);
        return slot.mode().alternative() != null
                && slot.task().modes().stream()
                        .filter(mode -> mode.alternative() == null)
                        .map(mode -> new Slot(slot.task(), mode, slot.start()))
                        .anyMatch(own -> own.finish() <= slot.finish() && rules.admits(replaced(slots, index, own)));
    }

    private Judgement judgeConflict(Infeasibility conflict) {
        Score peer = CpSat.decide(rules, millis);
        if (peer.scheduled()) {
            return Judgement.FALSE_INFEASIBLE;
        }
        Score alone = CpSat.decide(Rulebook.of(ConflictProject.of(request, conflict)), millis);
        if (alone.scheduled()) {
            return Judgement.FEASIBLE_CONFLICT;
        }
        return peer.infeasible() && alone.infeasible() ? Judgement.CONFIRMED : Judgement.PEER_UNDECIDED;
    }
}
