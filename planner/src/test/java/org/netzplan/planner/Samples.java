package org.netzplan.planner;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Scheme;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

/** Short ways to write requests. */
public final class Samples {
    public static final List<Weekday> WEEKDAYS =
            List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI);
    public static final List<Weekday> EVERY_DAY =
            List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI, Weekday.SAT, Weekday.SUN);

    private Samples() {}

    /** Puts each part into the field of its type. */
    public static ScheduleRequest request(Object... parts) {
        Options options =
                new Options(Method.AUTO, Scheme.SERIAL, Scheme.SERIAL, Rule.LST, 0L, null, null, Objective.MAKESPAN);
        ScheduleRequest request = new ScheduleRequest(
                "test",
                only(Resource.class, parts),
                only(Activity.class, parts),
                only(Lag.class, parts),
                only(Timeline.class, parts).stream().findFirst().orElse(null),
                null,
                only(Calendar.class, parts),
                only(Product.class, parts),
                only(Order.class, parts),
                options);
        List<Pool> pools = only(Pool.class, parts);
        List<Material> materials = only(Material.class, parts);
        request.setPools(pools.isEmpty() ? null : pools);
        request.setMaterials(materials.isEmpty() ? null : materials);
        return request;
    }

    private static <T> List<T> only(Class<T> type, Object... parts) {
        return new ArrayList<>(
                Arrays.stream(parts).filter(type::isInstance).map(type::cast).toList());
    }

    /** Changes a part where it is written. */
    public static <T> T with(T part, Consumer<T> change) {
        change.accept(part);
        return part;
    }

    public static Resource resource(String id, int capacity, String calendar, Reservation... reservations) {
        return new Resource(id, capacity, calendar, new ArrayList<>(List.of(reservations)));
    }

    /** It needs one of each resource. */
    public static Activity activity(String id, long duration, String... resources) {
        return new Activity(id, duration, oneEach(resources), null, null, null, true, null, 1L, null, null);
    }

    private static Map<String, Integer> oneEach(String... resources) {
        Map<String, Integer> demands = new HashMap<>();
        Arrays.stream(resources).forEach(resource -> demands.merge(resource, 1, Integer::sum));
        return demands;
    }

    public static Lag lag(String from, String to, Long min, Long max) {
        return new Lag(from, to, LagType.FINISH_START, min, max, null, null, null);
    }

    public static Timeline berlin(String start, TimelineUnit unit) {
        return new Timeline(start, "Europe/Berlin", unit);
    }

    public static Calendar calendar(String id, List<Weekday> days, String from, String to, String... holidays) {
        return new Calendar(id, new ArrayList<>(List.of(new Shift(days, from, to))), List.of(holidays));
    }

    public static Operation operation(String id, double setup, double perUnit, String... resources) {
        return new Operation(id, setup, perUnit, oneEach(resources), null, 0L, null, null, true);
    }

    /** The parts are its components and its operations. */
    public static Product product(String id, Object... parts) {
        return new Product(id, only(Component.class, parts), only(Operation.class, parts));
    }

    public static Order order(String id, String product, long quantity) {
        return new Order(id, product, quantity, null, null, 1L, null, new ArrayList<>(), new ArrayList<>());
    }

    public static ScheduleEvent plan(ScheduleRequest request) {
        return new Planner().plan(request);
    }

    public static Schedule schedule(ScheduleRequest request) {
        ScheduleEvent event = plan(request);
        assertThat(event.getStatus()).as("%s", event).isEqualTo(Status.SCHEDULED);
        return event.getSchedule();
    }

    public static Infeasibility infeasibility(ScheduleRequest request) {
        ScheduleEvent event = plan(request);
        assertThat(event.getStatus()).as("%s", event).isEqualTo(Status.INFEASIBLE);
        return event.getInfeasibility();
    }

    /** Each as "path: message". */
    public static List<String> errors(ScheduleRequest request) {
        ScheduleEvent event = plan(request);
        assertThat(event.getStatus()).isEqualTo(Status.REJECTED);
        return event.getErrors().stream()
                .map(error -> error.getPath() + ": " + error.getMessage())
                .toList();
    }

    public static ScheduledActivity entry(Schedule schedule, String id) {
        return schedule.getActivities().stream()
                .filter(entry -> entry.getId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The schedule as a request sends it back. */
    public static List<PreviousActivity> previous(Schedule schedule) {
        return new ArrayList<>(schedule.getActivities().stream()
                .map(entry -> new PreviousActivity(
                        entry.getId(), entry.getStart(), entry.getAlternative(), entry.getDemands()))
                .toList());
    }

    /** The conflict as a project of its own. The request has no orders. */
    public static ScheduleRequest sentBack(ScheduleRequest request, Infeasibility conflict) {
        ScheduleRequest part = request();
        part.setTimeline(request.getTimeline());
        part.setNow(request.getNow());
        part.setCalendars(request.getCalendars());
        part.setLags(conflict.getLags());
        request.getResources().stream()
                .filter(r -> conflict.getResources().contains(r.getId()))
                .forEach(part.getResources()::add);
        if (request.getPools() != null) {
            part.setPools(request.getPools().stream()
                    .filter(p -> conflict.getResources().contains(p.getId()))
                    .toList());
        }
        List<String> materials = requireNonNullElse(conflict.getMaterials(), List.of());
        if (request.getMaterials() != null) {
            part.setMaterials(request.getMaterials().stream()
                    .filter(m -> materials.contains(m.getId()))
                    .toList());
        }
        for (Activity activity : request.getActivities()) {
            if (conflict.getActivities().contains(activity.getId())) {
                Activity copy = Activity.newBuilder(activity).setDue(null).build();
                retain(copy.getDemands(), conflict.getResources());
                retain(copy.getConsumes(), materials);
                for (Alternative other : requireNonNullElse(copy.getAlternatives(), List.<Alternative>of())) {
                    retain(other.getDemands(), conflict.getResources());
                    retain(other.getConsumes(), materials);
                }
                part.getActivities().add(copy);
            }
        }
        return part;
    }

    private static void retain(Map<String, ?> amounts, List<String> ids) {
        if (amounts != null) {
            amounts.keySet().retainAll(ids);
        }
    }
}
