package org.netzplan.sandbox.internal;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** The request that the example factory's ERP sends on Tuesday morning. */
final class SecondDay {
    static final String STORY =
            "Tuesday, 10:00. lathe-2 has broken down until 14:00, and the order RUSH must be out by Thursday noon.";

    /** In minutes since Monday, 06:00. */
    private static final long NOW = 28 * 60;

    private static final long REPAIRED = NOW + 4 * 60;
    private static final String BROKEN = "lathe-2";

    private SecondDay() {}

    /** Up to now, all has gone as the event planned it. */
    static ScheduleRequest after(ScheduleRequest monday, ScheduleEvent event) {
        List<ScheduledActivity> started = event.getSchedule().getActivities().stream()
                .filter(activity -> activity.getStart() < NOW)
                .toList();
        ScheduleRequest tuesday = ScheduleRequest.newBuilder(monday)
                .setRequestId(monday.getRequestId() + "-tuesday")
                .setNow(NOW)
                .setActuals(started.stream().map(SecondDay::actual).toList())
                .build();
        tuesday.getMaterials().forEach(material -> material.setStock(material.getStock() - taken(material, started)));
        tuesday.getResources().stream()
                .filter(resource -> resource.getId().equals(BROKEN))
                .forEach(lathe -> lathe.setDowntimes(List.of(new Interval(NOW, REPAIRED))));
        List<Order> orders = new ArrayList<>(tuesday.getOrders());
        // A repair would not move other work for a due date alone.
        orders.add(Order.newBuilder()
                .setId("RUSH")
                .setProduct("P200")
                .setQuantity(4)
                .setDeadline("2027-03-04T12:00")
                .build());
        tuesday.setOrders(orders);
        tuesday.getOptions().setFallback(true);
        Documents.addPrevious(tuesday, event);
        return tuesday;
    }

    private static double taken(Material material, List<ScheduledActivity> started) {
        return started.stream()
                .filter(activity -> activity.getConsumes() != null)
                .mapToDouble(activity -> activity.getConsumes().getOrDefault(material.getId(), 0.0))
                .sum();
    }

    private static Actual actual(ScheduledActivity activity) {
        return Actual.newBuilder()
                .setActivity(activity.getId())
                .setStart(activity.getStart())
                .setFinish(activity.getFinish() <= NOW ? activity.getFinish() : null)
                .setAlternative(activity.getAlternative())
                .setDemands(activity.getDemands())
                .build();
    }
}
