package org.netzplan.planner.internal.verify;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.netzplan.planner.internal.request.PreviousPlan;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.schemas.Schedule;

/** Checks what a schedule says of its distance from the plan before, if it says anything and the request has one. */
final class MovementCheck {
    private MovementCheck() {}

    static void run(Problem problem, Schedule schedule, Entries entries, List<String> violations) {
        if (!problem.previous().isGiven()) {
            return;
        }
        int moved = 0;
        BigInteger displacement = BigInteger.ZERO;
        for (int i = 0; i < problem.activities().count; i++) {
            PreviousPlan.Place before = problem.previous().of(i);
            if (before != null && !entries.placed[i]) {
                return;
            }
            if (before != null) {
                long distance = Math.abs(entries.start[i] - before.start());
                displacement = displacement.add(BigInteger.valueOf(distance));
                moved += distance > 0 || hasOtherMachines(problem, entries, i, before) ? 1 : 0;
            }
        }
        if (schedule.getMoved() != null && schedule.getMoved() != moved) {
            violations.add("the count of moved activities is given as " + schedule.getMoved() + ", but is " + moved);
        }
        if (schedule.getDisplacement() != null
                && !displacement.equals(BigInteger.valueOf(schedule.getDisplacement()))) {
            violations.add("the displacement is given as " + schedule.getDisplacement() + ", but is " + displacement);
        }
    }

    private static boolean hasOtherMachines(Problem problem, Entries entries, int activity, PreviousPlan.Place before) {
        if (before.machines().isEmpty()) {
            return entries.way[activity] != before.way();
        }
        int[] held = entries.resources[activity];
        return held.length != before.machines().size()
                || !Arrays.stream(held).mapToObj(problem.resources()::id).allMatch(before.machines()::containsKey);
    }
}
