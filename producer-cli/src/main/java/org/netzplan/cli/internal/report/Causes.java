package org.netzplan.cli.internal.report;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Delay;
import org.netzplan.schemas.Hold;
import org.netzplan.schemas.ScheduledOrder;

/** Why work waits, in words. */
public final class Causes {
    private Causes() {}

    /** The words for a cause without an id, and those that stand before its id; the latter are empty if it is left out. */
    public static List<String> words(CauseKind kind) {
        return switch (kind) {
            case NOW -> List.of("the start of the plan", "");
            case RELEASE -> List.of("its release", "");
            case PIN -> List.of("a pin", "the pin of");
            case LAG -> List.of("a lag", "the lag from");
            case RESOURCE -> List.of("a busy resource", "the queue at");
            case CHANGEOVER -> List.of("changeovers", "changeover of");
            case MATERIAL -> List.of("a delivery", "the delivery of");
            case CALENDAR -> List.of("breaks", "breaks of");
            case CHOICE -> List.of("the planner's choice", "");
            case WORK -> List.of("the work itself", "the work of");
            case UNKNOWN -> List.of("an unknown cause", "");
        };
    }

    static String of(CauseKind kind, @Nullable String id) {
        List<String> words = words(kind);
        return id == null || words.get(1).isEmpty() ? words.get(0) : words.get(1) + " " + id;
    }

    static @Nullable String of(@Nullable Hold hold) {
        return hold == null
                ? null
                : of(hold.getKind(), hold.getId()) + (hold.getBehind() == null ? "" : ", behind " + hold.getBehind());
    }

    /** The delays of an order come largest first. */
    static @Nullable Delay main(ScheduledOrder order) {
        return asEmpty(order.getDelays()).stream().findFirst().orElse(null);
    }
}
