package org.netzplan.planner;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleRequest;

/** Changes a request as a sender would who takes up concessions. Its points in time must be numbers. */
final class Concessions {
    private Concessions() {}

    static ScheduleRequest granted(ScheduleRequest given, List<Concession> concessions) {
        ScheduleRequest request = ScheduleRequest.newBuilder(given).build();
        for (Concession concession : concessions) {
            String id = concession.getId();
            Number by = (Number) concession.getBy();
            switch (concession.getKind()) {
                case DEADLINE -> moveDeadline(request, id, by.longValue());
                case PIN -> movePin(request, id, by.longValue());
                case MAX_LAG -> widen(request, id, concession.getTo(), by.longValue());
                case CAPACITY ->
                    request.getResources().stream()
                            .filter(resource -> resource.getId().equals(id))
                            .forEach(resource -> resource.setCapacity(resource.getCapacity() + by.intValue()));
                case MATERIAL ->
                    request.getMaterials().stream()
                            .filter(material -> material.getId().equals(id))
                            .forEach(material -> material.setStock(BigDecimal.valueOf(material.getStock())
                                    .add(new BigDecimal(by.toString()))
                                    .doubleValue()));
                default -> leaveOut(request, id);
            }
        }
        return request;
    }

    static ScheduleRequest withoutDates(ScheduleRequest given) {
        ScheduleRequest request = ScheduleRequest.newBuilder(given).build();
        for (Activity activity : request.getActivities()) {
            activity.setDeadline(null);
            activity.setFixedStart(null);
        }
        for (Order order : request.getOrders()) {
            order.setDeadline(null);
            order.setPins(List.of());
        }
        return request;
    }

    private static void moveDeadline(ScheduleRequest request, String id, long by) {
        request.getActivities().stream()
                .filter(activity -> activity.getId().equals(id))
                .forEach(activity -> activity.setDeadline((Long) activity.getDeadline() + by));
        request.getOrders().stream()
                .filter(order -> order.getId().equals(id))
                .forEach(order -> order.setDeadline((Long) order.getDeadline() + by));
    }

    private static void movePin(ScheduleRequest request, String id, long by) {
        request.getActivities().stream()
                .filter(activity -> activity.getId().equals(id))
                .forEach(activity -> activity.setFixedStart((Long) activity.getFixedStart() + by));
        request.getOrders().stream()
                .flatMap(order -> order.getPins().stream())
                .filter(pin -> pin.getOperation().equals(id))
                .forEach(pin -> pin.setFixedStart((Long) pin.getFixedStart() + by));
    }

    /** A routing's wait widens for all of its orders, since a request cannot say it for one. */
    private static void widen(ScheduleRequest request, String from, String to, long by) {
        for (Lag lag : request.getLags()) {
            if (lag.getFrom().equals(from) && lag.getTo().equals(to)) {
                if (lag.getMax() != null) {
                    lag.setMax(lag.getMax() + by);
                } else if (isMaximalInReverse(lag)) {
                    lag.setMin(lag.getMin() - by);
                }
            }
        }
        for (Product product : request.getProducts()) {
            product.getRouting().stream()
                    .filter(step ->
                            step.getMaxWait() != null && from.endsWith("/" + product.getId() + "/" + step.getId()))
                    .forEach(step -> step.setMaxWait(step.getMaxWait() + by));
        }
    }

    private static boolean isMaximalInReverse(Lag lag) {
        return lag.getType() == LagType.START_START
                && requireNonNullElse(lag.getMin(), 0L) < 0
                && lag.getFromProgress() == null
                && lag.getToProgress() == null;
    }

    private static void leaveOut(ScheduleRequest request, String id) {
        Predicate<String> gone = name -> name.equals(id) || name.startsWith(id + "/");
        request.setActivities(without(request.getActivities(), activity -> gone.test(activity.getId())));
        request.setOrders(without(request.getOrders(), order -> gone.test(order.getId())));
        request.setLags(without(request.getLags(), lag -> gone.test(lag.getFrom()) || gone.test(lag.getTo())));
        if (request.getActuals() != null) {
            request.setActuals(without(request.getActuals(), actual -> gone.test(actual.getActivity())));
        }
    }

    private static <T> List<T> without(List<T> parts, Predicate<T> gone) {
        return new ArrayList<>(parts.stream().filter(gone.negate()).toList());
    }
}
