package org.netzplan.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/** Changes to a board that can be taken back, with the sums that say how far its placed activities are from home. */
final class Revision {
    /** How an activity was before its first change. */
    record Former(int activity, boolean placed, Mode mode, long start) {}

    final Board board;
    final Anchors anchors;

    /** The activities that were lifted or put since the last {@link #keep} or {@link #undo}. */
    final List<Former> touched = new ArrayList<>();

    long displacement;
    long changes;

    /** The fresh activities that are not done in their own way. */
    int detours;

    private final Budget budget;
    private final boolean[] isTouched;

    /** By activity, its part of {@link #changes}. */
    private final int[] changesOf;

    Revision(Board board, Anchors anchors, Budget budget) {
        this.board = board;
        this.anchors = anchors;
        this.budget = budget;
        isTouched = new boolean[board.plant.size];
        changesOf = new int[board.plant.size];
        for (int activity = 0; activity < board.plant.size; activity++) {
            if (board.placed[activity]) {
                count(activity);
            }
        }
    }

    /** Whether a placed activity has the start and the machines of the plan before. A fresh one never has. */
    boolean isHome(int activity) {
        return !anchors.isFresh(activity)
                && changesOf[activity] == 0
                && anchors.displacement(activity, board.starts[activity]) == 0;
    }

    void lift(int activity) {
        note(activity);
        board.lift(activity);
        displacement -= anchors.displacement(activity, board.starts[activity]);
        changes -= changesOf[activity];
        detours -= anchors.isDetour(activity, board.modes[activity]) ? 1 : 0;
    }

    void put(int activity, Mode mode, long start) {
        note(activity);
        board.put(activity, mode, start);
        count(activity);
    }

    private void count(int activity) {
        Mode mode = board.modes[activity];
        changesOf[activity] = anchors.changes(activity, mode);
        displacement += anchors.displacement(activity, board.starts[activity]);
        changes += changesOf[activity];
        detours += anchors.isDetour(activity, mode) ? 1 : 0;
        budget.spend(30);
    }

    private void note(int activity) {
        if (!isTouched[activity]) {
            isTouched[activity] = true;
            touched.add(new Former(activity, board.placed[activity], board.modes[activity], board.starts[activity]));
        }
    }

    /** Whether the activity is other than it was. */
    boolean differs(Former former) {
        int activity = former.activity();
        return board.placed[activity] != former.placed()
                || board.starts[activity] != former.start()
                || !board.modes[activity].isSameAs(former.mode());
    }

    /** Makes the board that plan, for good. */
    void become(Plan plan) {
        for (int activity = 0; activity < plan.starts.length; activity++) {
            Former wanted = new Former(activity, true, plan.modes[activity], plan.starts[activity]);
            if (differs(wanted)) {
                isTouched[activity] = true;
                touched.add(wanted);
            }
        }
        budget.spend(10L * plan.starts.length);
        undo();
    }

    void keep() {
        touched.forEach(former -> isTouched[former.activity()] = false);
        touched.clear();
    }

    void undo() {
        for (Former former : touched) {
            if (board.placed[former.activity()] && differs(former)) {
                lift(former.activity());
            }
        }
        for (Former former : touched) {
            if (former.placed() && !board.placed[former.activity()]) {
                put(former.activity(), former.mode(), former.start());
            }
        }
        keep();
    }
}
