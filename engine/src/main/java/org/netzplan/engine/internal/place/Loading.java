package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Components;

/**
 * One run of the serial scheme on a plant: pinned activities first, then one component after another at the earliest
 * place where it fits. When a member of a cycle structure breaks a maximal lag, the structure is taken back to the
 * member at the other end, which then comes later or in another mode.
 */
public final class Loading {
    private static final int STEPS = 200;
    private static final int STEPS_PER_MEMBER = 30;

    private final Plant plant;
    private final Wishes wishes;
    private final Budget budget;
    private final Occupancy occupancy;
    private final PartialPlan draft;
    private final ModeChooser chooser;
    /** The members of the component in hand that are placed, in order. */
    private final IntList stack = new IntList();
    /** For those, their place in the stack. */
    private final int[] turn;

    /** About where the placed activities end. */
    private long end = -NEVER;

    private Loading(Plant plant, Wishes wishes, Budget budget) {
        this.plant = plant;
        this.wishes = wishes;
        this.budget = budget;
        occupancy = new Occupancy(plant, budget);
        draft = new PartialPlan(plant, wishes.floor, budget);
        chooser = new ModeChooser(plant, occupancy, draft, budget);
        turn = new int[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            setMaterialAside(activity, 1);
        }
        budget.passes++;
    }

    /**
     * Loads the pinned activities, and then all others.
     *
     * @param components of a graph with an arc for every lag
     */
    public static Plan of(Plant plant, Components components, Wishes wishes, Budget budget) throws Stuck {
        int[] pinned = Indices.where(
                plant.size, activity -> wishes.floor[activity] >= plant.activities[activity].latestStart());
        return around(pinned, plant, components, wishes, budget);
    }

    /**
     * Loads a plant around some of its activities.
     *
     * @param first activities that are placed before all others, and then stay
     */
    public static Plan around(int[] first, Plant plant, Components components, Wishes wishes, Budget budget)
            throws Stuck {
        Loading loading = new Loading(plant, wishes, budget);
        loading.load(first.clone());
        for (int component : ComponentOrder.of(plant, components, wishes.key, budget)) {
            int[] members = components.membersOf(component);
            if (first.length > 0) {
                members = IntStream.of(members)
                        .filter(member -> !loading.draft.placed[member])
                        .toArray();
            }
            if (!loading.tryLoading(members)) {
                loading.loadAtTheEnd(members);
            }
        }
        Mode[] modes = new Mode[plant.size];
        Arrays.setAll(modes, activity -> Objects.requireNonNull(loading.draft.modes[activity]));
        return new Plan(modes, loading.draft.starts);
    }

    /** A tight cycle structure may try gap after gap in vain, and yet fit where nothing is in its way. */
    private void loadAtTheEnd(int[] members) throws Stuck {
        takeBackTo(0);
        draft.beginAgainAfter(end, members);
        load(members);
        draft.beginAgainAfter(-NEVER, new int[0]);
    }

    private void load(int[] members) throws Stuck {
        if (!tryLoading(members)) {
            throw new Stuck(Outcome.Reason.STEP_LIMIT, members[stack.size()]);
        }
    }

    /** False at the step limit. */
    private boolean tryLoading(int[] members) throws Stuck {
        Indices.sort(members, wishes.key);
        stack.clear();
        for (long steps = STEPS + (long) STEPS_PER_MEMBER * members.length; stack.size() < members.length; steps--) {
            int activity = members[stack.size()];
            if (steps == 0) {
                return false;
            }
            setMaterialAside(activity, -1);
            ModeChooser.Spot spot = chooser.choose(activity, wishes.modes[activity]);
            if (spot == null) {
                throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, activity);
            }
            draft.modes[activity] = spot.mode();
            draft.starts[activity] = spot.start();
            if (spot.breach() == 0) {
                occupancy.take(activity, spot.mode(), spot.start());
                draft.placed[activity] = true;
                end = Math.max(end, spot.start() + spot.mode().pace.duration());
                turn[activity] = stack.size();
                stack.add(activity);
            } else {
                budget.backwardSteps++;
                setMaterialAside(activity, 1);
                takeBackTo(firstToBlame(activity, spot));
            }
        }
        return true;
    }

    private int firstToBlame(int activity, ModeChooser.Spot spot) throws Stuck {
        int first = stack.size();
        for (Lag lag : plant.lagsFrom[activity]) {
            int head = lag.to();
            if (head != activity && draft.breach(lag, spot.mode(), spot.start()) > 0) {
                if (turn[head] >= stack.size() || stack.get(turn[head]) != head) {
                    throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, activity);
                }
                first = Math.min(first, turn[head]);
            }
        }
        return first;
    }

    private void takeBackTo(int kept) {
        while (stack.size() > kept) {
            int activity = stack.removeLast();
            occupancy.giveBack(activity, Objects.requireNonNull(draft.modes[activity]), draft.starts[activity]);
            draft.placed[activity] = false;
            setMaterialAside(activity, 1);
        }
    }

    private void setMaterialAside(int activity, int sign) {
        occupancy.stocks.setAside(
                plant.activities[activity].way(wishes.ways[activity]).consumes(), sign);
    }
}
