package org.netzplan.worker.internal.answer;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.worker.internal.api.terms.Planning;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves made-up requests for a while, so that the first real ones with a time limit do not spend it on loading classes
 * and in the interpreter.
 */
public final class WarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    private static final int JOBS = 10;
    private static final int MACHINES = 8;
    /** Short enough that every kind has several turns, on a slow machine too. */
    private static final long TIME_LIMIT_MS = 50;

    /** Each takes its own way through the planner. */
    enum Kind {
        LAGS,
        JOB_SHOP,
        DUE_DATES,
        CALENDARS
    }

    private WarmUp() {}

    public static void run(Planning planner, Duration time, BooleanSupplier stopping) throws IOException {
        long end = System.nanoTime() + time.toNanos();
        BooleanSupplier over = () -> System.nanoTime() - end >= 0 || stopping.getAsBoolean();
        int solved = 0;
        try {
            Codec<ScheduleRequest> requests = Codec.singleObject(MessageType.REQUEST);
            Codec<ScheduleEvent> events = Codec.singleObject(MessageType.EVENT);
            for (; !over.getAsBoolean(); solved++) {
                ScheduleRequest request = request(Kind.values()[solved % Kind.values().length], solved);
                int version = 1 + solved / Kind.values().length % MessageType.LATEST;
                events.encode(planner.plan(requests.decode(requests.encode(request)), version, over), version);
            }
        } catch (CancellationException e) {
            LOG.debug("Warmed up with {} requests", solved);
        } catch (RuntimeException e) {
            // Real requests may well succeed, and one that does not is answered.
            LOG.warn("The warm-up failed", e);
        }
    }

    /** Jobs that each visit every machine in an order of their own. */
    static ScheduleRequest request(Kind kind, long seed) {
        Random random = new Random(seed);
        List<Resource> machines = new ArrayList<>(IntStream.range(0, MACHINES)
                .mapToObj(number -> Resource.newBuilder()
                        .setId("m" + number)
                        .setCapacity(kind == Kind.LAGS ? 5 : 1)
                        .setCalendar(kind == Kind.CALENDARS ? "day" : null)
                        .build())
                .toList());
        ScheduleRequest request = ScheduleRequest.newBuilder()
                .setRequestId("warm-up")
                .setResources(machines)
                .setActivities(new ArrayList<>())
                .setLags(new ArrayList<>())
                .setOptions(Options.newBuilder().setTimeLimitMs(TIME_LIMIT_MS).build())
                .build();
        for (int job = 0; job < JOBS; job++) {
            Collections.shuffle(machines, random);
            addJob(request, "j" + job + "/", kind, random);
        }
        if (kind == Kind.DUE_DATES) {
            request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        } else if (kind == Kind.CALENDARS) {
            addCalendar(request);
        }
        return request;
    }

    private static void addJob(ScheduleRequest request, String job, Kind kind, Random random) {
        for (int step = 0; step < MACHINES; step++) {
            request.getActivities()
                    .add(Activity.newBuilder()
                            .setId(job + step)
                            .setDuration(1 + random.nextInt(60))
                            .setDemands(Map.of(
                                    request.getResources().get(step).getId(),
                                    kind == Kind.LAGS ? 2 + random.nextInt(3) : 1))
                            .setPausable(kind == Kind.CALENDARS && random.nextBoolean())
                            .setDue(kind == Kind.DUE_DATES && step == MACHINES - 1 ? Long.valueOf(300) : null)
                            .build());
            if (step > 0) {
                request.getLags()
                        .add(Lag.newBuilder()
                                .setFrom(job + (step - 1))
                                .setTo(job + step)
                                .setMax(kind == Kind.LAGS && random.nextBoolean() ? Long.valueOf(20) : null)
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
}
