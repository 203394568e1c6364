package org.netzplan.engine.internal.choice;

import java.util.List;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.search.Deductions;
import org.netzplan.engine.internal.search.Literal;
import org.netzplan.engine.internal.search.Propagator;
import org.netzplan.engine.internal.support.Budget;

/** Timetabling for one resource whose uses depend on choices: it moves those that are certain, and rules others out. */
final class Loads implements Propagator {
    private final Selections.Use[] uses;
    private final int[] finishOf;
    private final LoadProfile profile;
    private final Budget budget;

    Loads(List<Selections.Use> uses, Course[] courses, Skyline reservations, Budget budget) {
        this.uses = uses.toArray(Selections.Use[]::new);
        this.budget = budget;
        finishOf = uses.stream().mapToInt(use -> courses[use.activity()].finish).toArray();
        profile = new LoadProfile(this.uses, finishOf, reservations);
    }

    @Override
    public boolean propagate(Deductions known) {
        profile.update(known);
        budget.spend(50 + 20L * uses.length + 40L * profile.segments);
        for (int segment = 0; segment < profile.segments; segment++) {
            if (profile.left[segment] < 0) {
                long middle = profile.times[segment] + (profile.times[segment + 1] - 1 - profile.times[segment]) / 2;
                profile.explain(segment, middle, middle, 0, known);
                return known.fail();
            }
        }
        for (int use = 0; use < uses.length; use++) {
            Literal when = uses[use].when();
            boolean consistent = known.holds(when)
                    ? pushLater(use, known) && pushEarlier(use, known)
                    : known.isRuledOut(when) || ruleOutIfNoRoom(use, known);
            if (!consistent) {
                return false;
            }
        }
        return true;
    }

    private boolean pushLater(int use, Deductions known) {
        int start = uses[use].activity();
        long duration = uses[use].duration();
        long finish = Math.max(known.lower(finishOf[use]), known.lower(start) + duration);
        for (int segment = profile.segmentAt(known.lower(start)); profile.times[segment] < finish; segment++) {
            if (profile.blocks(segment, use)) {
                long end = profile.times[segment + 1];
                long met = Math.min(finish, end) - 1;
                known.because(uses[use].when());
                known.because(
                        known.lower(finishOf[use]) > met
                                ? Literal.atLeast(finishOf[use], met + 1)
                                : Literal.atLeast(start, met + 1 - duration));
                profile.explain(segment, met, end - 1, uses[use].amount(), known);
                if (!known.conclude(Literal.atLeast(start, end))) {
                    return false;
                }
                finish = Math.max(finish, end + duration);
            }
        }
        return true;
    }

    private boolean pushEarlier(int use, Deductions known) {
        int finish = finishOf[use];
        long duration = uses[use].duration();
        long start = Math.min(known.upper(uses[use].activity()), known.upper(finish) - duration);
        for (int segment = profile.segmentAt(known.upper(finish) - 1);
                segment >= 0 && profile.times[segment + 1] > start;
                segment--) {
            if (profile.blocks(segment, use)) {
                long begin = profile.times[segment];
                long met = Math.max(start, begin);
                known.because(uses[use].when());
                known.because(
                        known.upper(uses[use].activity()) <= met
                                ? Literal.atMost(uses[use].activity(), met)
                                : Literal.atMost(finish, met + duration));
                profile.explain(segment, begin, met, uses[use].amount(), known);
                if (!known.conclude(Literal.atMost(finish, begin))) {
                    return false;
                }
                start = Math.min(start, begin - duration);
            }
        }
        return true;
    }

    private boolean ruleOutIfNoRoom(int use, Deductions known) {
        if (hasRoom(use, false, known)) {
            return true;
        }
        hasRoom(use, true, known);
        return known.conclude(uses[use].when().not());
    }

    private boolean hasRoom(int use, boolean explaining, Deductions known) {
        int activity = uses[use].activity();
        long start = known.lower(activity);
        long last = known.upper(activity);
        if (explaining) {
            known.because(Literal.atLeast(activity, start));
            known.because(Literal.atMost(activity, last));
        }
        long duration = uses[use].duration();
        for (int segment = profile.segmentAt(start);
                profile.times[segment] < start + duration && start <= last;
                segment++) {
            if (profile.blocks(segment, use)) {
                long met = Math.min(start + duration, profile.times[segment + 1]) - 1;
                start = profile.times[segment + 1];
                if (explaining) {
                    profile.explain(segment, met, Math.max(met, Math.min(start - 1, last)), uses[use].amount(), known);
                }
            }
        }
        return start <= last;
    }
}
