package org.netzplan.sandbox.internal.rig;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** Seeded projects to load workers with: five resources, chains of minimal lags, and some maximal lags. */
public final class LoadRequests {
    private static final int RESOURCES = 5;

    private LoadRequests() {}

    /** A project that no search gets to the bottom of, so its solve lasts as long as it may. */
    public static ScheduleRequest lasting(long millis) {
        ScheduleRequest request = project(3, 300, Method.AUTO);
        request.getOptions().setTimeLimitMs(millis);
        return request;
    }

    public static ScheduleRequest project(long seed, int size, Method method) {
        Random random = new Random(seed);
        List<Resource> resources = new ArrayList<>();
        for (int number = 0; number < RESOURCES; number++) {
            resources.add(Resource.newBuilder()
                    .setId("r" + number)
                    .setCapacity(10 + random.nextInt(6))
                    .build());
        }
        List<Activity> activities = new ArrayList<>();
        List<Lag> lags = new ArrayList<>();
        for (int number = 0; number < size; number++) {
            Map<String, Integer> demands = new LinkedHashMap<>();
            resources.stream()
                    .filter(resource -> random.nextInt(4) > 0)
                    .forEach(resource -> demands.put(resource.getId(), 1 + random.nextInt(5)));
            activities.add(Activity.newBuilder()
                    .setId("a" + number)
                    .setDuration(1 + random.nextInt(15))
                    .setDemands(demands)
                    .build());
            for (int lag = 0; lag < 2 && number >= 10; lag++) {
                Long max = lag == 0 && number % 10 == 0 ? Long.valueOf(150) : null;
                String from = "a" + (number - 1 - random.nextInt(Math.min(number, 30)));
                lags.add(Lag.newBuilder()
                        .setFrom(from)
                        .setTo("a" + number)
                        .setMax(max)
                        .build());
            }
        }
        ScheduleRequest request = ScheduleRequest.newBuilder()
                .setRequestId("project-" + seed)
                .setResources(resources)
                .setActivities(activities)
                .setLags(lags)
                .build();
        request.setOptions(Options.newBuilder().setMethod(method).build());
        return request;
    }
}
