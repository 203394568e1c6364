package org.netzplan.planner;

import static org.netzplan.planner.Samples.WEEKDAYS;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import java.util.Map;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.TimelineUnit;

/** Short ways to write machines, materials and facts. */
public final class PlantSamples {
    private PlantSamples() {}

    /** On a timeline in minutes from Monday 1 March 2027, with a calendar "day" for weekdays from 08:00 to 16:00. */
    public static ScheduleRequest inMarch(Object... parts) {
        ScheduleRequest request = request(parts);
        request.setTimeline(berlin("2027-03-01T00:00", TimelineUnit.MINUTES));
        request.getCalendars().add(calendar("day", WEEKDAYS, "08:00", "16:00"));
        return request;
    }

    /** A day of that month with a time, as in "1T08:00". */
    public static String march(String dayAndTime) {
        return "2027-03-" + (dayAndTime.indexOf('T') == 1 ? "0" : "") + dayAndTime;
    }

    /** The same as an event writes it. */
    public static String shown(String dayAndTime) {
        return march(dayAndTime) + ":00+01:00";
    }

    public static Resource machine(String id, Changeover... changeovers) {
        return with(resource(id, 1, null), machine -> machine.setChangeovers(List.of(changeovers)));
    }

    public static Pool pool(String id, String... members) {
        return new Pool(id, List.of(members));
    }

    public static Material material(String id, double stock, Receipt... receipts) {
        return new Material(id, stock, List.of(receipts));
    }

    public static Alternative alternative(String id, long duration, String resource) {
        return new Alternative(id, duration, null, null, Map.of(resource, 1), null);
    }

    public static Activity ofFamily(String family, Activity activity) {
        activity.setFamily(family);
        return activity;
    }

    public static Activity taking(double amount, String material, Activity activity) {
        activity.setConsumes(Map.of(material, amount));
        return activity;
    }

    public static Actual running(String activity, Object start) {
        return finished(activity, start, null);
    }

    public static Actual finished(String activity, Object start, Object finish) {
        return new Actual(activity, start, finish, null, null, false, null, null);
    }

    public static ScheduleRequest asOf(Object now, ScheduleRequest request, Actual... actuals) {
        request.setNow(now);
        request.setActuals(List.of(actuals));
        return request;
    }

    /** Each as "path: message". */
    public static List<String> warnings(ScheduleRequest request) {
        return plan(request).getWarnings().stream()
                .map(warning -> warning.getPath() + ": " + warning.getMessage())
                .toList();
    }
}
