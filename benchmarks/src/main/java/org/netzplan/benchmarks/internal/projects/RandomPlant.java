package org.netzplan.benchmarks.internal.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.rules.Link;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleRequest;

/**
 * Seeded requests of 2 to 10 activities and operations that mix the features of a plant with those of a project. Each
 * feature is in about half of them. Times are hours, so that work meets the ends of shifts.
 */
public final class RandomPlant {
    private final Dice dice;
    private final RandomSite site;
    private final boolean alternatives;
    private final boolean windows;
    private final boolean tardiness;

    /** Lags and windows are drawn around these starts, which ignore capacities. */
    private final List<Long> hidden = new ArrayList<>();

    private RandomPlant(long seed) {
        dice = new Dice(seed);
        site = new RandomSite(dice);
        alternatives = dice.chance(60);
        windows = dice.chance(50);
        tardiness = dice.chance(35);
    }

    public static ScheduleRequest generate(long seed) {
        return new RandomPlant(seed).request("random-plant-" + seed);
    }

    private ScheduleRequest request(String id) {
        boolean orders = dice.chance(35);
        List<Activity> activities = orders ? dice.several(0, 4, this::activity) : dice.several(2, 7, this::activity);
        ScheduleRequest.Builder request = site.request()
                .setRequestId(id)
                .setActivities(activities)
                .setLags(
                        activities.size() < 2
                                ? List.of()
                                : dice.several(0, activities.size() + 1, i -> lag(activities)))
                .setNow(dice.chance(15) ? dice.time(0, 5) : null)
                .setOptions(Options.newBuilder()
                        .setSeed(dice.count(0, 999))
                        .setObjective(tardiness ? Objective.WEIGHTED_TARDINESS : Objective.MAKESPAN)
                        .build());
        if (orders) {
            List<Product> products =
                    dice.several(1, 2, i -> new Product(RandomSite.FAMILIES.get(i), List.of(), routing()));
            request.setProducts(products).setOrders(dice.several(1, 2, i -> order("o" + i, dice.pick(products))));
        }
        return request.build();
    }

    private Activity activity(int index) {
        long start = dice.time(0, 20);
        hidden.add(start);
        Activity.Builder activity = Activity.newBuilder()
                .setId("a" + index)
                .setDuration(duration())
                .setDemands(site.demands())
                .setConsumes(site.consumes(4))
                .setPausable(dice.chance(80))
                .setFamily(site.family())
                .setProduct(dice.chance(20) ? site.family() : null)
                .setAlternatives(ways(way -> way.setDuration(dice.chance(80) ? duration() : null)
                        .setConsumes(dice.chance(50) ? site.consumes(4) : null)));
        if (windows && dice.chance(7)) {
            activity.setFixedStart(dice.chance(10) ? -dice.time(1, 3) : start);
        } else if (windows && dice.chance(25)) {
            activity.setRelease(Math.max(0, start - dice.time(0, 8)));
        }
        if (windows && dice.chance(25)) {
            activity.setDeadline(start + activity.getDuration() + dice.time(0, 20));
        }
        if (tardiness && dice.chance(70)) {
            activity.setDue(dice.time(0, 15)).setWeight(dice.count(0, 4));
        }
        return activity.build();
    }

    private long duration() {
        return dice.chance(8) ? 0 : dice.time(1, 7);
    }

    private @Nullable List<Alternative> ways(UnaryOperator<Alternative.Builder> times) {
        if (!alternatives || dice.chance(45)) {
            return null;
        }
        return dice.several(1, 2, i -> times.apply(Alternative.newBuilder())
                .setId("w" + i)
                .setDemands(dice.chance(75) ? site.demands() : null)
                .build());
    }

    private Lag lag(List<Activity> activities) {
        int from = dice.count(0, activities.size() - 1);
        int to = (from + dice.count(1, activities.size() - 1)) % activities.size();
        Lag lag = Lag.newBuilder()
                .setFrom("a" + from)
                .setTo("a" + to)
                .setType(dice.pick(RandomProject.TYPES))
                .setCalendar(dice.chance(20) ? site.calendar() : null)
                .setFromProgress(dice.chance(7) ? dice.time(0, 5) : null)
                .setToProgress(dice.chance(7) ? dice.time(0, 5) : null)
                .build();
        long distance = hidden.get(to)
                + Link.workAtHead(lag, activities.get(to).getDuration())
                - hidden.get(from)
                - Link.workAtTail(lag, activities.get(from).getDuration());
        boolean hasMinimum = dice.chance(85);
        lag.setMin(hasMinimum ? distance - dice.time(0, 10) : null);
        lag.setMax(!hasMinimum || dice.chance(40) ? distance + dice.time(0, 8) : null);
        return lag;
    }

    private List<Operation> routing() {
        List<Operation> routing = dice.several(1, 3, this::operation);
        for (Operation operation : routing.subList(0, routing.size() - 1)) {
            operation.setMinWait(dice.chance(30) ? dice.time(1, 3) : 0);
            operation.setMaxWait(dice.chance(30) ? operation.getMinWait() + dice.time(0, 6) : null);
            if (dice.chance(40)) {
                operation.setTransferLot((long) dice.count(1, 3));
            } else if (dice.chance(30)) {
                operation.setWaitCalendar(site.calendar());
            }
        }
        return routing;
    }

    private Operation operation(int index) {
        return Operation.newBuilder()
                .setId("s" + index)
                .setSetup(work(4))
                .setPerUnit(work(3))
                .setDemands(site.demands())
                .setConsumes(site.consumes(1))
                .setPausable(dice.chance(85))
                .setFamily(dice.chance(50) ? site.family() : null)
                .setAlternatives(ways(way -> way.setSetup(dice.chance(50) ? work(4) : null)
                        .setPerUnit(dice.chance(60) ? work(3) : null)
                        .setConsumes(dice.chance(40) ? site.consumes(1) : null)))
                .build();
    }

    private double work(int mostHalves) {
        return dice.time(0, mostHalves) / 2.0;
    }

    private Order order(String id, Product product) {
        String operation = id + "/" + product.getId() + "/"
                + dice.pick(product.getRouting()).getId();
        return Order.newBuilder()
                .setId(id)
                .setProduct(product.getId())
                .setQuantity(dice.count(1, 4))
                .setRelease(windows && dice.chance(30) ? dice.time(0, 8) : null)
                .setDeadline(windows && dice.chance(25) ? dice.time(10, 50) : null)
                .setDue(tardiness ? dice.time(0, 20) : null)
                .setWeight(dice.count(1, 3))
                .setPins(windows && dice.chance(10) ? List.of(new Pin(operation, dice.time(5, 25))) : List.of())
                .build();
    }
}
