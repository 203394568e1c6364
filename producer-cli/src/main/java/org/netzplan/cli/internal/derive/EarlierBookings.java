package org.netzplan.cli.internal.derive;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;

/** Passes what earlier plans have booked on to a later request, so that they stay possible whatever it is given. */
public final class EarlierBookings {
    /** Stands for work without a family, which only a changeover without a {@code from} follows. */
    private static final String NO_FAMILY = "(no family)";

    private final ScheduleRequest request;
    private final List<Schedule> plans;

    private EarlierBookings(ScheduleRequest request, List<Schedule> plans) {
        this.request = request;
        this.plans = plans;
    }

    /** Changes the resources and materials that the request shares with the plans. */
    public static void reserve(ScheduleRequest request, List<Schedule> plans, Consumer<String> notices)
            throws InvalidRequestException {
        EarlierBookings bookings = new EarlierBookings(request, plans);
        for (Resource resource : request.getResources()) {
            List<Reservation> reservations = new ArrayList<>(resource.getReservations());
            reservations.addAll(
                    asEmpty(resource.getChangeovers()).isEmpty()
                            ? bookings.eachUse(resource.getId())
                            : bookings.wholeSequence(resource));
            resource.setReservations(reservations);
        }
        for (Material material : asEmpty(request.getMaterials())) {
            bookings.take(material, notices);
        }
    }

    private List<Reservation> eachUse(String resource) {
        List<Reservation> reservations = new ArrayList<>();
        for (ScheduledActivity use : usesOf(resource)) {
            reservations.add(
                    new Reservation(start(use), finish(use), use.getDemands().get(resource)));
        }
        for (Schedule plan : plans) {
            for (ScheduledChangeover change : asEmpty(plan.getChangeovers())) {
                if (change.getResource().equals(resource)) {
                    reservations.add(new Reservation(
                            Plans.point(change.getStart(), change.getStartAt(), request),
                            Plans.point(change.getFinish(), change.getFinishAt(), request),
                            1));
                }
            }
        }
        return reservations;
    }

    /**
     * New work in a gap would change the changeover of the booked work after it. So the machine is taken until its last
     * booking, and is then set up for that one's family.
     */
    private List<Reservation> wholeSequence(Resource machine) throws InvalidRequestException {
        ScheduledActivity last = null;
        long end = Long.MIN_VALUE;
        for (ScheduledActivity use : usesOf(machine.getId())) {
            long finish = Requests.time(request, finish(use), true);
            if (finish > end) {
                last = use;
                end = finish;
            }
        }
        if (last == null || (end <= 0 && machine.getInitialFamily() != null)) {
            return List.of();
        }
        String family = last.getFamily() != null ? last.getFamily() : last.getProduct();
        machine.setInitialFamily(Objects.requireNonNullElse(family, NO_FAMILY));
        return end <= 0 ? List.of() : List.of(new Reservation(0L, finish(last), 1));
    }

    /** What was taken before time 0 of the request is no longer in its stock. */
    private void take(Material material, Consumer<String> notices) throws InvalidRequestException {
        NavigableMap<Long, BigDecimal> needs = new TreeMap<>();
        for (Schedule plan : plans) {
            for (ScheduledActivity activity : plan.getActivities()) {
                Double amount = asEmpty(activity.getConsumes()).get(material.getId());
                if (amount != null && amount > 0 && Double.isFinite(amount)) {
                    long start = Requests.time(request, start(activity), false);
                    needs.merge(start, BigDecimal.valueOf(amount), BigDecimal::add);
                }
            }
        }
        BigDecimal uncovered = new UnpromisedStock(material, request).promise(needs.tailMap(0L));
        if (uncovered.signum() > 0) {
            notices.accept(
                    "the booked work lacks " + uncovered.stripTrailingZeros().toPlainString() + " of "
                            + quote(material.getId()) + " when it starts: check the stock and the receipts");
        }
    }

    private List<ScheduledActivity> usesOf(String resource) {
        return plans.stream()
                .flatMap(plan -> plan.getActivities().stream())
                .filter(use -> use.getDemands().getOrDefault(resource, 0) > 0 && use.getFinish() > use.getStart())
                .toList();
    }

    private Object start(ScheduledActivity activity) {
        return Plans.point(activity.getStart(), activity.getStartAt(), request);
    }

    private Object finish(ScheduledActivity activity) {
        return Plans.point(activity.getFinish(), activity.getFinishAt(), request);
    }
}
