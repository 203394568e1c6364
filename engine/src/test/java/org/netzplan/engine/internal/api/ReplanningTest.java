package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.api.terms.Previous.Aim;
import org.netzplan.engine.internal.api.terms.Previous.Slot;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;

/** Plans that follow a previous one, against a trial of every plan that is no further from it. */
class ReplanningTest {
    private static final List<Settings> HEURISTICS = Solving.heuristics();

    /** Beyond this displacement there are too many plans to try. */
    private static final long MOST_TRIED = 9;

    @Property(tries = 400, seed = "1")
    void noPlanIsSteadier(@ForAll long seed, @ForAll boolean calendars, @ForAll Aim aim) {
        Project project = TinyPlants.tiny(seed, calendars);
        if (!(Solving.solve(project) instanceof Outcome.Scheduled best)) {
            return;
        }
        List<Slot> slots = disturbed(Judged.of(project, best), new Random(seed), 0);
        Outcome.Scheduled replanned = replan(project, Solving.auto(100), aim, slots);
        Judged found = Judged.of(project, replanned);
        assertTruthful(project, replanned, best);
        if (aim == Aim.IMPROVE) {
            assertThat(objective(project, replanned)).isEqualTo(objective(project, best));
        }
        long displacement = slots.stream()
                .mapToLong(slot -> Math.abs(found.plan().starts[slot.activity()] - slot.start()))
                .sum();
        long worst = aim == Aim.IMPROVE ? objective(project, best) : Long.MAX_VALUE;
        assertThat(anyWithin(found, slots, 0, Math.min(MOST_TRIED, displacement - 1), worst))
                .isFalse();
    }

    @Property(tries = 300, seed = "2")
    void aPlanThatStillHoldsStaysAsItIs(@ForAll long seed, @ForAll boolean calendars, @ForAll boolean named) {
        Project project = TinyPlants.roomy(seed, calendars);
        if (!(Solving.solve(project, Solving.auto(1)) instanceof Outcome.Scheduled first)) {
            return;
        }
        Judged before = Judged.of(project, first);
        List<Slot> slots = IntStream.range(0, before.plant().size)
                .mapToObj(i -> slot(i, before.plan().modes[i], before.plan().starts[i], before.plant()))
                .toList();
        Judged after = Judged.of(project, replan(project, settings(seed, named), Aim.REPAIR, slots));
        assertThat(after.plan().starts).isEqualTo(before.plan().starts);
        for (int i = 0; i < slots.size(); i++) {
            assertThat(slot(i, after.plan().modes[i], after.plan().starts[i], after.plant()))
                    .isEqualTo(slots.get(i));
        }
    }

    @Property(tries = 300, seed = "3")
    void anyPreviousPlanLeadsToAFeasibleOne(
            @ForAll long seed, @ForAll boolean calendars, @ForAll boolean named, @ForAll Aim aim) {
        Project project = TinyPlants.roomy(seed, calendars);
        Settings settings = settings(seed, named);
        if (Solving.solve(project, settings) instanceof Outcome.Scheduled first) {
            List<Slot> slots = disturbed(Judged.of(project, first), new Random(seed), 4);
            assertTruthful(project, replan(project, settings, aim, slots), first);
        }
    }

    private static Settings settings(long seed, boolean named) {
        return named ? HEURISTICS.get(Math.floorMod(seed, HEURISTICS.size())) : Solving.auto(2);
    }

    private static Outcome.Scheduled replan(Project project, Settings settings, Aim aim, List<Slot> slots) {
        Outcome outcome =
                Engine.solve(project, settings, new Preferences(new Previous(aim, slots), null, 0), () -> false);
        assertThat(outcome).isInstanceOf(Outcome.Scheduled.class);
        return (Outcome.Scheduled) outcome;
    }

    private static void assertTruthful(Project project, Outcome.Scheduled replanned, Outcome.Scheduled other) {
        assertThat(Judged.of(project, replanned).value())
                .contains(new BruteForce.Value(replanned.tardiness(), replanned.makespan()));
        assertThat(replanned.lowerBound())
                .isLessThanOrEqualTo(Math.min(objective(project, other), objective(project, replanned)));
        assertThat(replanned.optimal()).isEqualTo(replanned.lowerBound() == objective(project, replanned));
    }

    private static long objective(Project project, Outcome.Scheduled scheduled) {
        return project.dueDates().isEmpty() ? scheduled.makespan() : scheduled.tardiness();
    }

    /** @param freshOneIn how rare an activity without a slot is; 0 for never */
    private static List<Slot> disturbed(Judged judged, Random random, int freshOneIn) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < judged.plant().size; i++) {
            List<Mode> modes = modes(judged.plant(), i);
            if (freshOneIn == 0 || random.nextInt(freshOneIn) > 0) {
                long start = judged.plan().starts[i] + random.nextInt(-4, 5);
                slots.add(slot(i, modes.get(random.nextInt(modes.size())), start, judged.plant()));
            }
        }
        return slots;
    }

    private static Slot slot(int activity, Mode mode, long start, Plant plant) {
        Way way = plant.activities[activity].way(mode.way);
        int[] held = new int[plant.resources.length];
        way.demands().forEach(demand -> held[demand.resource()] += demand.amount());
        for (int i = 0; i < mode.members.length; i++) {
            held[mode.members[i]] += way.poolDemands().get(i).amount();
        }
        List<Demand> demands = IntStream.range(0, held.length)
                .filter(resource -> held[resource] > 0)
                .mapToObj(resource -> new Demand(resource, held[resource]))
                .toList();
        return new Slot(activity, start, mode.way, demands);
    }

    private static List<Mode> modes(Plant plant, int activity) {
        List<Mode> modes = new ArrayList<>();
        for (int way = 0; way < plant.activities[activity].ways(); way++) {
            addModes(plant, activity, way, new int[0], modes);
        }
        return modes;
    }

    private static void addModes(Plant plant, int activity, int way, int[] members, List<Mode> modes) {
        List<Way.PoolDemand> demands = plant.activities[activity].way(way).poolDemands();
        if (members.length == demands.size()) {
            modes.add(plant.mode(activity, way, members));
            return;
        }
        for (int member : plant.pools[demands.get(members.length).pool()]) {
            addModes(
                    plant,
                    activity,
                    way,
                    IntStream.concat(IntStream.of(members), IntStream.of(member))
                            .toArray(),
                    modes);
        }
    }

    /** Whether the activities from {@code next} on can be placed within that displacement and that objective. */
    private static boolean anyWithin(Judged judged, List<Slot> slots, int next, long displacement, long objective) {
        if (next == slots.size()) {
            Optional<BruteForce.Value> value = judged.value();
            boolean byMakespan = judged.plant().project.dueDates().isEmpty();
            return value.filter(found -> (byMakespan ? found.makespan() : found.tardiness()) <= objective)
                    .isPresent();
        }
        for (Mode mode : modes(judged.plant(), next)) {
            for (long shift = -displacement; shift <= displacement; shift++) {
                long start = slots.get(next).start() + shift;
                if (start >= judged.plant().activities[next].release()
                        && mode.pace.nextStart(start) == start
                        && anyWithin(
                                judged.moved(next, mode, start),
                                slots,
                                next + 1,
                                displacement - Math.abs(shift),
                                objective)) {
                    return true;
                }
            }
        }
        return false;
    }
}
