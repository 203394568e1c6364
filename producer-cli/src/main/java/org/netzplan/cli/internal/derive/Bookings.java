package org.netzplan.cli.internal.derive;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** Passes what an earlier schedule has booked on to a later request. */
public final class Bookings {
    private Bookings() {}

    /**
     * Adds a reservation for each demand on a resource that the request also has. Date-times are used where the schedule
     * has them, so the two timelines need not begin together.
     */
    public static void reserve(ScheduleRequest request, Schedule earlier) {
        for (Resource resource : request.getResources()) {
            List<Reservation> reservations = new ArrayList<>(resource.getReservations());
            for (ScheduledActivity activity : earlier.getActivities()) {
                int amount = activity.getDemands().getOrDefault(resource.getId(), 0);
                if (amount > 0 && activity.getFinish() > activity.getStart()) {
                    reservations.add(
                            activity.getStartAt() != null && activity.getFinishAt() != null
                                    ? new Reservation(activity.getStartAt(), activity.getFinishAt(), amount)
                                    : new Reservation(activity.getStart(), activity.getFinish(), amount));
                }
            }
            resource.setReservations(reservations);
        }
    }
}
