package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Reasons;
import org.netzplan.engine.internal.plant.Plan;

/** Floats, holds and late plans, against moving one activity at a time. */
class ReasonsAndAlignmentTest {
    @Property(tries = 600, seed = "1")
    void reasonsHold(@ForAll long seed, @ForAll boolean calendars, @ForAll boolean late) {
        Project project = seed % 4 == 0 ? TinyProjects.roomy(seed, calendars) : TinyPlants.roomy(seed, calendars);
        if (!(solve(project, late) instanceof Outcome.Scheduled scheduled)) {
            return;
        }
        Judged judged = Judged.of(project, scheduled);
        Reasons reasons =
                Engine.reasons(project, scheduled.timetable(), scheduled.choices(), scheduled.makespan(), () -> false);
        Optional<BruteForce.Value> value = judged.value();
        for (int activity = 0; activity < judged.plant().size; activity++) {
            long last = judged.plan().starts[activity] + reasons.floatOf(activity);
            assertThat(reasons.floatOf(activity)).isNotNegative();
            assertThat(judged.moved(activity, last).value()).isEqualTo(value);
            assertThat(judged.moved(activity, last + 1).value()).isNotEqualTo(value);
            assertHeld(judged, activity, reasons.heldBy(activity));
        }
        for (DueDate date : project.dueDates()) {
            Map<Cause, Long> delays = reasons.delays(date, activity -> true);
            assertThat(delays.values()).allMatch(amount -> amount > 0);
            if (completion(date, judged.plan()) > Math.max(date.time(), project.now())) {
                assertThat(delays).isNotEmpty();
            }
        }
    }

    private static void assertHeld(Judged judged, int activity, Cause cause) {
        Plan plan = judged.plan();
        long earlier = plan.modes[activity].pace.previousStart(plan.starts[activity] - 1);
        boolean free = earlier >= judged.plant().activities[activity].release()
                && judged.moved(activity, earlier).value().isPresent();
        if (cause.kind() == Cause.Kind.CHOICE) {
            assertThat(free).isTrue();
        } else if (plan.modes[activity].pace.finish(earlier) > plan.starts[activity] - 1) {
            // From further back, it could have jumped the queue at a machine.
            assertThat(free).isFalse();
        }
        if (cause.kind() == Cause.Kind.RESOURCE && cause.behind() != Cause.NONE) {
            assertThat(plan.modes[cause.behind()].resources).contains(cause.subject());
            assertThat(plan.finish(cause.behind())).isBetween(earlier + 1, plan.starts[activity]);
        }
    }

    @Property(tries = 600, seed = "2")
    void lateWorkIsNoTardierAndCanGoNoFurther(@ForAll long seed, @ForAll boolean calendars) {
        Project project = seed % 4 == 0 ? TinyProjects.roomy(seed, calendars) : TinyPlants.roomy(seed, calendars);
        if (!(solve(project, false) instanceof Outcome.Scheduled early)) {
            return;
        }
        Outcome.Scheduled aligned = (Outcome.Scheduled) solve(project, true);
        Plan before = Judged.of(project, early).plan();
        Judged late = Judged.of(project, aligned);
        assertThat(late.value()).contains(new BruteForce.Value(early.tardiness(), aligned.makespan()));
        assertThat(keepsDates(project.dueDates(), late.plan(), before)).isTrue();
        boolean undated = project.dueDates().isEmpty()
                && project.activities().stream().allMatch(activity -> activity.deadline() == Activity.UNBOUNDED);
        assertThat(aligned.makespan()).isBetween(early.makespan(), undated ? early.makespan() : Long.MAX_VALUE);
        for (int activity = 0; activity < late.plant().size; activity++) {
            assertThat(late.plan().starts[activity]).isGreaterThanOrEqualTo(before.starts[activity]);
            Judged later = late.moved(activity, late.plan().starts[activity] + 1);
            assertThat(later.plan().finish(activity) <= early.makespan()
                            && later.value().isPresent()
                            && keepsDates(project.dueDates(), later.plan(), before))
                    .isFalse();
        }
    }

    private static boolean keepsDates(List<DueDate> dates, Plan plan, Plan before) {
        return dates.stream()
                .allMatch(date -> completion(date, plan) <= Math.max(date.time(), completion(date, before)));
    }

    private static long completion(DueDate date, Plan plan) {
        return date.ends().stream()
                .mapToLong(end -> end.completion(plan.finish(end.activity())))
                .max()
                .orElse(Long.MIN_VALUE);
    }

    private static Outcome solve(Project project, boolean late) {
        return Engine.solve(
                project, Solving.auto(1), new Preferences(null, late ? project.dueDates() : null, 0), () -> false);
    }
}
