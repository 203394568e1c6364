package org.netzplan.engine.internal.shop;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.shop.Annealings.Stage;
import org.netzplan.engine.internal.support.Budget;

/** Chooses the searches that suit a project. */
public final class ShopSearches {
    /** A tabu step takes time for each operation and due date, so in larger shops the annealers get further. */
    private static final int MOST_FOR_TARDY_WALKS = 320;

    private static final double JOB_SHARE = 0.2;
    private static final double PACKING_SHARE = 0.6;
    private static final double LIST_SHARE = 0.2;

    /** The list has its share with this much work times the square of the size, and more or less in proportion. */
    private static final double WORK_FOR_LISTS = 1000;

    private final Survey survey;
    private final Plant plant;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Budget budget;

    private ShopSearches(Survey survey, Incumbent incumbent, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.plant = survey.plant();
        this.incumbent = incumbent;
        this.random = random;
        this.budget = budget;
    }

    /** Empty if none does. The incumbent must hold a schedule. */
    public static List<Improver> forProject(
            Survey survey, Incumbent incumbent, SplittableRandom random, Budget budget) {
        boolean windowsServe = survey.classic && survey.components.count < survey.network.size;
        boolean shop = !windowsServe && Units.areFew(survey.project);
        return shop || isTiedToTime(survey)
                ? List.of(new ShopSearches(survey, incumbent, random, budget).choose())
                : List.of();
    }

    /** Then a schedule cannot be shifted, which the searches for other projects rely on. */
    private static boolean isTiedToTime(Survey survey) {
        return survey.objective.hasDueDates()
                || !survey.network.graph.plain
                || survey.project.resources().stream()
                        .anyMatch(resource -> !resource.reservations().isEmpty());
    }

    private Improver choose() {
        boolean dated = survey.objective.hasDueDates();
        MachineShop shop = dated && plant.size > MOST_FOR_TARDY_WALKS ? null : MachineShop.of(plant, budget);
        if (shop != null && !dated) {
            return walksForMakespan(new Sequences(shop, budget));
        }
        Improver annealings = annealings();
        if (shop == null
                || shop.hasChoices()
                || incumbent.tardinessIsLeast()
                || !DueTails.canMeasure(shop, survey.objective)) {
            return annealings;
        }
        Improver walks = walksForTardiness(new Sequences(shop, budget));
        // Once the tardiness is least, the annealers shorten the makespan without raising it.
        return work -> (incumbent.tardinessIsLeast() ? annealings : walks).run(work);
    }

    private Improver walksForMakespan(Sequences sequences) {
        EvenPace.offer(survey, incumbent, budget);
        Neighbourhood moves = new CriticalMoves(sequences, random, budget);
        Openings openings = new MakespanOpenings(sequences, random, budget);
        return new TabuSearch(survey, sequences, moves, openings, TabuSearch.LONG_WALKS, incumbent, random, budget);
    }

    private Improver walksForTardiness(Sequences sequences) {
        Neighbourhood moves = new TardyMoves(sequences, survey.objective, budget);
        Openings openings = new TardyOpenings(sequences, survey.objective, random, budget);
        return new TabuSearch(survey, sequences, moves, openings, TabuSearch.SHORT_WALKS, incumbent, random, budget);
    }

    private Improver annealings() {
        Links links = new Links(plant);
        budget.spend(400L * plant.size + 100L * plant.project.lags().size());
        ModeMenu menu = new ModeMenu(plant, random, budget);
        List<Stage> stages = new ArrayList<>(ofJobs(links, menu));
        stages.addAll(ofActivities(links, menu));
        return new Annealings(survey, stages, incumbent, budget);
    }

    private List<Stage> ofJobs(Links links, ModeMenu menu) {
        Plan feasible = survey.planOf(incumbent);
        Jobs jobs = new Jobs(plant, survey.components, survey.objective, feasible, budget);
        JobLoader loader = new JobLoader(survey, jobs, links, menu, feasible, budget);
        Bookings empty = new Bookings(plant, jobs.claims(), budget);
        if (!loader.bookPinned(empty)) {
            return List.of();
        }
        Stage loading = new Stage(
                new JobAnnealing(jobs, new JobSequence(jobs, loader, empty, budget), incumbent, random), JOB_SHARE);
        if (incumbent.tardinessIsLeast()) {
            return List.of(loading);
        }
        return List.of(
                loading,
                new Stage(new Repacking(survey, jobs, links, loader, empty, incumbent, random, budget), PACKING_SHARE));
    }

    private List<Stage> ofActivities(Links links, ModeMenu menu) {
        Units units = Units.areFew(survey.project) ? Units.of(plant) : null;
        if (units == null) {
            return List.of();
        }
        ListSchedule schedule = new ListSchedule(plant, units, links, survey.objective, budget);
        ListMoves moves = new ListMoves(schedule, menu, random, budget);
        return List.of(new Stage(new ListAnnealing(survey, schedule, moves, incumbent, random, budget), listShare()));
    }

    /** One move of an activity replays much of the plan, so it pays only where there is work for many. */
    private double listShare() {
        double size = plant.size;
        return LIST_SHARE * Math.max(0.05, Math.min(8, (double) budget.workLeft() / (WORK_FOR_LISTS * size * size)));
    }
}
