package org.netzplan.cli.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.NumberScanner;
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
    private final long[] durations;
    private final int[] lines;
    private final List<Map<String, Integer>> demands = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    NumberedProject(String file, int firstNumber, int size, int resourceCount) {
        draft = new Draft(file);
        this.firstNumber = firstNumber;
        ids = IntStream.range(0, size)
                .mapToObj(i -> Integer.toString(firstNumber + i))
                .toArray(String[]::new);
        resources =
                IntStream.rangeClosed(1, resourceCount).mapToObj(k -> "R" + k).toArray(String[]::new);
        durations = new long[size];
        lines = new int[size];
    }

    /** Reads the number with which the row of an activity begins, and the count of modes or the mode after it. */
    void readRowStart(NumberScanner in, int index) throws BadInputException {
        in.nextInt("the number of the next activity", firstNumber + index, firstNumber + index);
        long modes = in.next("the mode");
        if (modes != 1) {
            throw new BadInputException(
                    in.line(),
                    "activity " + ids[index] + " has " + modes + " modes: multi-mode files are not supported,"
                            + " so give each activity one mode");
        }
    }

    /** Reads a count and that many successors, and returns their indices. */
    int[] readSuccessors(NumberScanner in) throws BadInputException {
        int[] successors = new int[in.nextInt("the count of successors", 0, Math.max(2 * ids.length, 100))];
        for (int k = 0; k < successors.length; k++) {
            successors[k] = in.nextInt("a successor", firstNumber, firstNumber + ids.length - 1) - firstNumber;
        }
        return successors;
    }

    /** Reads the duration and the demands of the next activity. */
    void readWork(NumberScanner in) throws BadInputException {
        int index = demands.size();
        durations[index] = in.next("a duration");
        lines[index] = in.line();
        Map<String, Integer> needs = new LinkedHashMap<>();
        for (String resource : resources) {
            int amount = in.nextInt("a demand");
            if (amount != 0) {
                needs.put(resource, amount);
            }
        }
        demands.add(needs);
    }

    void readCapacities(NumberScanner in) throws BadInputException {
        for (String resource : resources) {
            int capacity = in.nextInt("a capacity");
            draft.resource(resource, capacity, in.line());
        }
    }

    void arc(int from, int to, long lag, int line) throws BadInputException {
        if (arcs.size() == Limits.LAGS + 2 * Limits.ACTIVITIES) {
            throw new BadInputException(line, "there are more than " + Limits.LAGS + " lags: split the project");
        }
        arcs.add(new Arc(from, to, lag, line));
    }

    /** The request if each arc means that one activity finishes before another starts. */
    Entry withPrecedences(long release) {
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
        return draft.entry();
    }

    /** The request if each arc is a least lag between starts, with the source at 0 and the sink at the makespan. */
    Entry withStartLags() {
        int last = ids.length - 1;
        boolean keepSource = !isIdle(0) || arcs.stream().anyMatch(arc -> arc.from() == 0 && arc.to() == 0);
        boolean keepSink = !isIdle(last)
                || arcs.stream()
                        .anyMatch(arc -> arc.from() == last || (arc.to() == last && arc.lag() > durations[arc.from()]));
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
            endsBeforeSink[arc.from()] |= arc.to() == last && arc.lag() >= durations[arc.from()];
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
        return draft.entry();
    }

    private boolean isIdle(int index) {
        return durations[index] == 0 && demands.get(index).isEmpty();
    }

    private Activity add(int index) {
        return draft.activity(ids[index], durations[index], demands.get(index), lines[index]);
    }
}
