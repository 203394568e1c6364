package org.netzplan.benchmarks.internal.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netzplan.benchmarks.internal.peer.CpSat;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Fields;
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
        if (slots.size() != rules.tasks().size()
                || !rules.admits(slots)
                || rules.objective(slots) != ours.objective()
                || !ChangeoverList.isRight(
                        rules, slots, Fields.list(event.getSchedule().getChangeovers()))) {
            return Finding.BROKEN_SCHEDULE;
        }
        long best = peer.scheduled() ? Math.min(ours.objective(), peer.objective()) : ours.objective();
        if (ours.optimal() && ours.objective() > best) {
            return Finding.FALSE_OPTIMAL;
        }
        if (ours.lowerBound() > best) {
            return Finding.FALSE_BOUND;
        }
        // With calendars the peer's horizon is a guess, which a schedule can prove too short.
        long makespan = Rulebook.makespan(slots);
        Score proof = makespan > rules.horizon() ? CpSat.decide(rules.upTo(makespan), millis) : peer;
        if (proof.infeasible() || proof.lowerBound() > best) {
            return Finding.PEER_WRONG;
        }
        if (ours.objective() > best) {
            return Finding.ABOVE_OPTIMUM;
        }
        if (IntStream.range(0, slots.size()).anyMatch(index -> ownWayWouldDo(slots, index))) {
            return Finding.NEEDLESS_ALTERNATIVE;
        }
        return proof.optimal() ? Finding.CONFIRMED : Finding.PEER_UNDECIDED;
    }

    private boolean ownWayWouldDo(List<Slot> slots, int index) {
        Slot slot = slots.get(index);
        return slot.mode().alternative() != null
                && slot.task().modes().stream()
                        .filter(mode -> mode.alternative() == null)
                        .anyMatch(mode -> {
                            List<Slot> changed = new ArrayList<>(slots);
                            changed.set(index, new Slot(slot.task(), mode, slot.start()));
                            return changed.get(index).finish() <= slot.finish() && rules.admits(changed);
                        });
    }

    private Finding judgeConflict(Infeasibility conflict) {
        if (peer.scheduled()) {
            return Finding.FALSE_INFEASIBLE;
        }
        Score alone = CpSat.decide(Rulebook.of(ConflictProject.of(request, conflict)), millis);
        if (alone.scheduled()) {
            return Finding.FEASIBLE_CONFLICT;
        }
        return peer.infeasible() && alone.infeasible() ? Finding.CONFIRMED : Finding.PEER_UNDECIDED;
    }
}
