package org.netzplan.cli.internal.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.LagType;

/**
 * A project as the benchmark formats give it: numbered activities, of which the first and the last are dummies for the
 * start and the end. A dummy is left out of the request where that loses nothing.
 */
final class NumberedProject {
    private record Arc(int from, int to, long lag, int line) {}

    private final Draft draft;
    private final int firstNumber;
    private final String[] ids;
    private final String[] resources;
    private final String[] materials;
    private final int[] lines;
    private final List<List<NumberedMode>> modes = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    NumberedProject(String file, int firstNumber, int size, int resourceCount, int materialCount) {
        draft = new Draft(file);
        this.firstNumber = firstNumber;
        ids = IntStream.range(0, size)
                .mapToObj(i -> Integer.toString(firstNumber + i))
                .toArray(String[]::new);
        resources =
                IntStream.rangeClosed(1, resourceCount).mapToObj(k -> "R" + k).toArray(String[]::new);
        materials =
                IntStream.rangeClosed(1, materialCount).mapToObj(k -> "N" + k).toArray(String[]::new);
        lines = new int[size];
    }

    /** Reads the number with which the row of an activity begins. */
    void readNumber(NumberScanner in, int index) throws BadInputException {
        in.nextInt("the number of the next activity", firstNumber + index, firstNumber + index);
    }

    /** Reads a count and that many successors, and returns their indices. */
    int[] readSuccessors(NumberScanner in) throws BadInputException {
        int[] successors = new int[in.nextInt("the count of successors", 0, Math.max(2 * ids.length, 100))];
        for (int k = 0; k < successors.length; k++) {
            successors[k] = in.nextInt("a successor", firstNumber, firstNumber + ids.length - 1) - firstNumber;
        }
        return successors;
    }

    /** Reads the duration and the demands of the next mode. Activities come in their order. */
    void readMode(NumberScanner in, int index) throws BadInputException {
        long duration = in.next("a duration");
        if (index == modes.size()) {
            modes.add(new ArrayList<>(1));
            lines[index] = in.line();
        }
        Map<String, Integer> demands = readAmounts(in, resources);
        Map<String, Double> consumes = new LinkedHashMap<>();
        readAmounts(in, materials).forEach((material, amount) -> consumes.put(material, amount.doubleValue()));
        modes.get(index).add(new NumberedMode(duration, demands, materials.length == 0 ? null : consumes));
    }

    private static Map<String, Integer> readAmounts(NumberScanner in, String[] names) throws BadInputException {
        Map<String, Integer> amounts = new LinkedHashMap<>();
        for (String name : names) {
            int amount = in.nextInt("a demand");
            if (amount != 0) {
                amounts.put(name, amount);
            }
        }
        return amounts;
    }

    void readCapacities(NumberScanner in) throws BadInputException {
        for (String resource : resources) {
            int capacity = in.nextInt("a capacity");
            draft.resource(resource, capacity, in.line());
        }
        for (String material : materials) {
            draft.material(material, in.nextInt("the amount of a nonrenewable resource"), in.line());
        }
    }

    void arc(int from, int to, long lag, int line) throws BadInputException {
        if (arcs.size() == Limits.LAGS + 2 * Limits.ACTIVITIES) {
            throw new BadInputException(line, "there are more than " + Limits.LAGS + " lags: split the project");
        }
        arcs.add(new Arc(from, to, lag, line));
    }

    /** The request if each arc means that one activity finishes before another starts. */
    Draft withPrecedences(long release) {
        int last = ids.length - 1;
        boolean source = isIdle(0) && arcs.stream().noneMatch(arc -> arc.to() == 0);
        boolean sink = isIdle(last) && arcs.stream().noneMatch(arc -> arc.from() == last);
        int from = source ? 1 : 0;
        int to = sink ? last - 1 : last;
        for (int i = from; i <= to; i++) {
            add(i).setRelease(release == 0 ? null : release);
        }
        for (Arc arc : arcs) {
            if (arc.from() >= from && arc.to() <= to) {
                draft.lag(ids[arc.from()], ids[arc.to()], LagType.FINISH_START, 0, arc.line());
            }
        }
        return draft;
    }

    /** The request if each arc is a least lag between starts, with the source at 0 and the sink at the makespan. */
    Draft withStartLags() {
        int last = ids.length - 1;
        boolean keepSource = !isIdle(0) || arcs.stream().anyMatch(arc -> arc.from() == 0 && arc.to() == 0);
        boolean keepSink = !isIdle(last)
                || arcs.stream()
                        .anyMatch(arc -> arc.from() == last || (arc.to() == last && arc.lag() > duration(arc.from())));
        Activity[] activities = new Activity[ids.length];
        for (int i = keepSource ? 0 : 1; i <= (keepSink ? last : last - 1); i++) {
            activities[i] = add(i);
        }
        if (keepSource) {
            activities[0].setFixedStart(0L);
        }
        boolean[] endsBeforeSink = new boolean[ids.length];
        for (Arc arc : arcs) {
            Activity from = activities[arc.from()];
            Activity to = activities[arc.to()];
            endsBeforeSink[arc.from()] |= arc.to() == last && arc.lag() >= duration(arc.from());
            if (from != null && to != null) {
                draft.lag(from.getId(), to.getId(), LagType.START_START, arc.lag(), arc.line());
            } else if (to != null && arc.lag() > (to.getRelease() instanceof Long release ? release : 0)) {
                to.setRelease(arc.lag());
            } else if (from != null && arc.to() == 0) {
                long deadline = from.getDuration() - arc.lag();
                from.setDeadline(from.getDeadline() instanceof Long other ? Math.min(other, deadline) : deadline);
            }
        }
        for (int i = 0; keepSink && i < last; i++) {
            if (activities[i] != null && !endsBeforeSink[i]) {
                draft.lag(ids[i], ids[last], LagType.FINISH_START, 0, lines[i]);
            }
        }
        return draft;
    }

    private boolean isIdle(int index) {
        return modes.get(index).stream().allMatch(NumberedMode::isIdle);
    }

    private long duration(int index) {
        return modes.get(index).get(0).duration();
    }

    private Activity add(int index) {
        return NumberedMode.activity(draft, ids[index], modes.get(index), lines[index]);
    }
}
