package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.decide.Attempt;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Meets tight deadlines from the other side: drops them, schedules, and then lets the local searches work on how far
 * they are overrun. It proves nothing, but it scales where the complete search does not. Pins stay.
 */
public final class Overrun implements Attempt {
    /** It gets so many turns for each that it is offered, since large projects have little other hope. */
    private static final int TURNS = 6;

    private static final Attempt NOTHING = work -> null;

    private final Survey survey;
    private final SplittableRandom random;
    private final Budget budget;
    private @Nullable Attempt search;

    public Overrun(Survey survey, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.random = random;
        this.budget = budget;
    }

    @Override
    public @Nullable Plan run(long work) throws Contradiction {
        search = search == null ? begin() : search;
        return search.run(TURNS * work);
    }

    private Attempt begin() {
        Project project = survey.project;
        List<Activity> given = project.activities();
        int[] deadlines = Indices.where(
                given.size(),
                i -> given.get(i).deadline() != Activity.UNBOUNDED
                        && given.get(i).latestStart() == Activity.UNBOUNDED);
        if (deadlines.length == 0 || Math.abs(survey.plant().upperBound()) > NEVER / 8 / deadlines.length) {
            return NOTHING;
        }
        List<Activity> open = new ArrayList<>(given);
        List<DueDate> dueDates = new ArrayList<>();
        for (int index : deadlines) {
            Activity activity = given.get(index);
            open.set(index, activity.withWindow(activity.release(), activity.latestStart(), Activity.UNBOUNDED));
            dueDates.add(DueDate.of(List.of(index), activity.deadline(), 1));
        }
        // The worst overrun is a makespan, for which the searches are stronger, but calendars end too soon for it.
        return project.horizon() == Activity.UNBOUNDED
                ? onTheWorstOverrun(open, deadlines)
                : on(project.withWork(open, project.lags(), dueDates), NEVER);
    }

    /** Adds a milestone that comes after a common end by as much as the worst deadline is overrun. */
    private Attempt onTheWorstOverrun(List<Activity> open, int[] deadlines) {
        Project project = survey.project;
        long end = IntStream.of(deadlines)
                .mapToLong(index -> project.activities().get(index).deadline())
                .reduce(0, Math::max);
        if (survey.analysis.anchoredActivities().length < open.size()) {
            end = Math.max(end, survey.plant().upperBound());
        }
        List<Lag> lags = new ArrayList<>(project.lags());
        for (int index : deadlines) {
            lags.add(new Lag(
                    index,
                    Moment.FINISH,
                    open.size(),
                    Moment.START,
                    end - project.activities().get(index).deadline(),
                    null));
        }
        List<Activity> withEnd = new ArrayList<>(open);
        withEnd.add(new Activity(0, List.of(), 0, Activity.UNBOUNDED, Activity.UNBOUNDED, null, true));
        return on(project.withWork(withEnd, lags, List.of()), end);
    }

    /** No deadline is overrun in a schedule of that project which is not tardy and ends in time. */
    private Attempt on(Project relaxed, long end) {
        try {
            Survey own = Survey.of(relaxed, budget);
            Incumbent best = own.newIncumbent();
            best.proveMakespan(end);
            own.decide(best, null, random);
            Improvement improvement = new Improvement(own, best, Improvement.Scope.UNTIL_ON_TIME, random, budget);
            Objective.Cost goal = new Objective.Cost(0, end);
            return work -> {
                improvement.run(work);
                return goal.isBelow(best.cost()) ? null : trimmed(own.planOf(best));
            };
        } catch (Contradiction none) {
            // The searches that can tell which activities are to blame will find it too.
            return NOTHING;
        }
    }

    private Plan trimmed(Plan plan) {
        int size = survey.network.size;
        return new Plan(Arrays.copyOf(plan.modes, size), Arrays.copyOf(plan.starts, size));
    }
}
