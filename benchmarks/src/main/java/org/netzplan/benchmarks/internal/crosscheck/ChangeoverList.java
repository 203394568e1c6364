package org.netzplan.benchmarks.internal.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.benchmarks.internal.rules.Slot;
import org.netzplan.benchmarks.internal.rules.Station;
import org.netzplan.schemas.ScheduledChangeover;

/** Checks the changeovers that a schedule lists. */
final class ChangeoverList {
    private ChangeoverList() {}

    /** Whether it has just those that take time, each between its two activities and as long as it must be. */
    static boolean isRight(Rulebook rules, List<Slot> slots, List<ScheduledChangeover> listed) {
        List<ScheduledChangeover> unexplained = new ArrayList<>(listed);
        for (Station machine : rules.stations()) {
            Slot before = null;
            for (Slot next : Rulebook.on(machine, slots)) {
                long needed = machine.changeover(before == null ? null : before.task(), next.task());
                long free = before == null ? 0 : before.finish();
                Optional<ScheduledChangeover> entry = unexplained.stream()
                        .filter(told -> told.getResource().equals(machine.id()))
                        .filter(told -> told.getActivity().equals(next.task().id()))
                        .filter(told -> free <= told.getStart() && told.getFinish() <= next.start())
                        .filter(told ->
                                machine.changeoverClock(told.getFinish()) - machine.changeoverClock(told.getStart())
                                        == needed)
                        .findAny();
                if (needed > 0 && (entry.isEmpty() || !unexplained.remove(entry.get()))) {
                    return false;
                }
                before = next;
            }
        }
        return unexplained.isEmpty();
    }
}
