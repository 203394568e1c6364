package org.netzplan.engine.internal.decide;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.choice.PlantModel;
import org.netzplan.engine.internal.choice.TooLarge;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Contradiction;

/** The complete search for any plan of some activities of a plant, with the lags among them. */
final class PartSearch {
    final int[] activities;
    final boolean isCore;

    private final boolean withDetours;
    private final boolean hasDetours;
    private final long end;
    private @Nullable PlantModel model;
    private @Nullable Search search;
    private boolean tooLarge;

    /**
     * @param withDetours whether changeovers are as short as the other activities could make them
     * @param guide for the whole plant, with modes where it has something to say
     */
    PartSearch(
            Plant whole, int[] activities, boolean isCore, boolean withDetours, @Nullable Plan guide, Budget budget) {
        this.activities = activities;
        this.isCore = isCore;
        this.withDetours = withDetours;
        Part part = Part.whole(whole.project).withActivities(activities);
        Project exact = part.toProject(budget);
        Project shortened =
                activities.length > PlantModel.MAX_ACTIVITIES ? exact : part.withDetours(exact, whole, budget);
        hasDetours = !shortened.resources().equals(exact.resources());
        long bound = 0;
        try {
            Survey survey = Survey.of(withDetours ? shortened : exact, budget);
            bound = survey.plant().upperBound();
            model = PlantModel.of(survey.plant(), survey.analysis, bound, null, budget);
            if (model != null) {
                search = new Search(model.model, budget);
                if (guide != null) {
                    search.follow(model.valuesOf(picked(guide, survey)));
                }
            }
        } catch (TooLarge e) {
            tooLarge = true;
        } catch (Contradiction none) {
            // Without a search, the answer is NONE.
        }
        end = bound;
    }

    private Plan picked(Plan guide, Survey part) {
        Mode[] modes = new Mode[activities.length];
        for (int i = 0; i < modes.length; i++) {
            Mode known = guide.modes[activities[i]];
            modes[i] = known != null ? known : part.plant().mode(i, 0);
        }
        return new Plan(modes, Indices.pick(guide.starts, activities));
    }

    Search.Answer run(long work) {
        return tooLarge ? Search.Answer.PAUSED : search == null ? Search.Answer.NONE : search.find(end, work);
    }

    boolean isHopeless() {
        return tooLarge || (search != null && search.isStalled());
    }

    /** Whether the whole plant has no plan if this search finds none. */
    boolean proves() {
        return withDetours || !hasDetours;
    }

    /** Whether what it finds keeps the true changeovers. */
    boolean findsPlans() {
        return !withDetours || !hasDetours;
    }

    /** The one last found, by place among the activities. */
    Plan plan() {
        return Objects.requireNonNull(model)
                .planOf(Objects.requireNonNull(search).solution());
    }
}
