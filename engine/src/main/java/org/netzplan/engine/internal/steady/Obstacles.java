package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.move.Board.NONE;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.move.Roster;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Mode;

/** Names placed activities that may be why another has no room at a start, those that surely are first. */
final class Obstacles {
    private final Board board;
    private final boolean[] firm;
    private final SplittableRandom random;

    /** @param firm those that are never named */
    Obstacles(Board board, boolean[] firm, SplittableRandom random) {
        this.board = board;
        this.firm = firm;
        this.random = random;
    }

    /** One of them, or {@link Board#NONE}. */
    int of(int activity, Mode mode, long start) {
        long finish = mode.pace.finish(start);
        int found = NONE;
        for (int i = 0; i < mode.resources.length && found == NONE; i++) {
            if (mode.amounts[i] == board.plant.resources[mode.resources[i]].capacity()) {
                found = overlapping(mode.resources[i], start, finish);
                found = found == NONE ? tooClose(activity, mode.resources[i], start, finish) : found;
            }
        }
        int suspects = mode.resources.length + mode.consumes.size();
        int first = suspects == 0 ? 0 : random.nextInt(suspects);
        for (int tried = 0; tried < suspects && found == NONE; tried++) {
            int i = (first + tried) % suspects;
            found = i < mode.resources.length
                    ? overlapping(mode.resources[i], start, finish)
                    : rival(mode.consumes.get(i - mode.resources.length), start);
        }
        return found;
    }

    /** Any of them alike. */
    private int overlapping(int resource, long start, long finish) {
        Roster roster = board.holders[resource];
        int found = NONE;
        int count = 0;
        for (int place = roster.firstUnfinished(start), end = roster.placeAt(finish); place < end; place++) {
            int other = roster.at(place);
            if (!firm[other] && board.finishes[other] > start && random.nextInt(++count) == 0) {
                found = other;
            }
        }
        return found;
    }

    /** A neighbour on a machine, with no time to change over in between. */
    private int tooClose(int activity, int machine, long start, long finish) {
        ChangeoverClock clock = board.plant.clocks[machine];
        if (clock == null) {
            return NONE;
        }
        Roster roster = board.holders[machine];
        int place = roster.placeAt(start);
        int before = roster.at(place - 1);
        if (before != NONE && !firm[before] && board.readyFor(activity, machine, before) > start) {
            return before;
        }
        int next = roster.at(place);
        if (next == NONE || firm[next]) {
            return NONE;
        }
        long needed = clock.changeovers.between(
                board.plant.activities[activity].family(), board.plant.activities[next].family());
        return clock.ready(finish, needed) > board.starts[next] ? next : NONE;
    }

    /** One of the last to take the material before more of it comes in. */
    private int rival(Way.Consumption taken, long start) {
        long[] periods = board.plant.supplies[taken.material()].from;
        int next = board.plant.supplies[taken.material()].periodAt(start) + 1;
        Roster roster = board.takers[taken.material()];
        int found = NONE;
        int place = next == periods.length ? roster.size() : roster.placeAt(periods[next]);
        while (place > 0 && (found == NONE || random.nextBoolean())) {
            place--;
            found = firm[roster.at(place)] ? found : roster.at(place);
        }
        return found;
    }
}
