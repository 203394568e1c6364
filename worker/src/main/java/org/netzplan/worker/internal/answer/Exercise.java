package org.netzplan.worker.internal.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

/** Made-up requests for the warm-up. Each takes its own way through the planner. */
enum Exercise {
    LAGS,
    JOB_SHOP,
    DUE_DATES,
    CALENDARS,
    /** Pools, alternatives, changeovers and a material. */
    PLANT,
    /** Facts, and a plan before. */
    REPLAN;

    private static final int JOBS = 10;
    private static final int MACHINES = 8;
    /** Short enough that every exercise has several turns, on a slow machine too. */
    private static final long TIME_LIMIT_MS = 50;

    /** Jobs that each visit every machine in an order of their own. */
    ScheduleRequest request(long seed) {
        Random random = new Random(seed);
        List<Resource> machines = new ArrayList<>(IntStream.range(0, MACHINES)
                .mapToObj(number -> Resource.newBuilder()
                        .setId("m" + number)
                        .setCapacity(this == LAGS ? 5 : 1)
                        .setCalendar(this == CALENDARS ? "day" : null)
                        .build())
                .toList());
        ScheduleRequest request = ScheduleRequest.newBuilder()
                .setRequestId("warm-up")
                .setResources(machines)
                .setActivities(new ArrayList<>())
                .setLags(new ArrayList<>())
                .setOptions(Options.newBuilder()
                        .setTimeLimitMs(TIME_LIMIT_MS)
                        .setObjective(hasDueDates() ? Objective.WEIGHTED_TARDINESS : Objective.MAKESPAN)
                        .build())
                .build();
        for (int job = 0; job < JOBS; job++) {
            Collections.shuffle(machines, random);
            addJob(request, "j" + job + "/", random);
        }
        switch (this) {
            case CALENDARS -> addCalendar(request);
            case PLANT -> addChoices(request, random);
            case REPLAN -> addPast(request);
            default -> {}
        }
        return request;
    }

    private boolean hasDueDates() {
        return this != LAGS && this != JOB_SHOP;
    }

    private void addJob(ScheduleRequest request, String job, Random random) {
        for (int step = 0; step < MACHINES; step++) {
            request.getActivities()
                    .add(Activity.newBuilder()
                            .setId(job + step)
                            .setDuration(1 + random.nextInt(60))
                            .setDemands(Map.of(
                                    request.getResources().get(step).getId(), this == LAGS ? 2 + random.nextInt(3) : 1))
                            .setPausable(this == CALENDARS && random.nextBoolean())
                            .setDue(hasDueDates() && step == MACHINES - 1 ? Long.valueOf(300) : null)
                            .build());
            if (step > 0) {
                request.getLags()
                        .add(Lag.newBuilder()
                                .setFrom(job + (step - 1))
                                .setTo(job + step)
                                .setMax(this == LAGS && random.nextBoolean() ? Long.valueOf(20) : null)
                                .build());
            }
        }
    }

    private static void addCalendar(ScheduleRequest request) {
        Shift shift = Shift.newBuilder()
                .setDays(List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI))
                .setFrom("08:00")
                .setTo("12:00")
                .build();
        request.setCalendars(List.of(
                Calendar.newBuilder().setId("day").setShifts(List.of(shift)).build()));
        request.setTimeline(Timeline.newBuilder()
                .setStart("2027-01-04T08:00")
                .setZone("Europe/Berlin")
                .setUnit(TimelineUnit.MINUTES)
                .build());
    }

    private static void addChoices(ScheduleRequest request, Random random) {
        List<Changeover> changeovers =
                List.of(Changeover.newBuilder().setDuration(10).build());
        request.getResources().forEach(machine -> machine.setChangeovers(changeovers));
        request.setPools(List.of(new Pool("pool", List.of("m0", "m1", "m2"))));
        request.setMaterials(List.of(new Material("bar", JOBS / 2.0, List.of(new Receipt(100L, JOBS / 2.0)))));
        for (Activity activity : request.getActivities()) {
            activity.setFamily("f" + random.nextInt(3));
            if (activity.getDemands().containsKey("m0")) {
                activity.setDemands(Map.of("pool", 1));
                activity.setConsumes(Map.of("bar", 1.0));
            } else if (activity.getDemands().containsKey("m3")) {
                activity.setAlternatives(List.of(Alternative.newBuilder()
                        .setId("slower")
                        .setDuration(activity.getDuration() + 10)
                        .setDemands(Map.of("m4", 1))
                        .build()));
            }
        }
    }

    /** The plan before paid no heed to the machines, so there is much to repair. */
    private static void addPast(ScheduleRequest request) {
        List<Activity> activities = request.getActivities();
        request.setNow(5L);
        request.setActuals(List.of(Actual.newBuilder()
                .setActivity(activities.get(0).getId())
                .setStart(0L)
                .build()));
        request.setPrevious(IntStream.range(0, activities.size())
                .mapToObj(at -> PreviousActivity.newBuilder()
                        .setId(activities.get(at).getId())
                        .setStart(60L * (at % MACHINES))
                        .build())
                .toList());
    }
}
