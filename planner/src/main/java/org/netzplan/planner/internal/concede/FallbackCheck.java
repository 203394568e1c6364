package org.netzplan.planner.internal.concede;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.verify.DateTimeCheck;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Fallback;

/** Checks a fallback from anywhere: its concessions, and its schedule under them. */
public final class FallbackCheck {
    /** Far beyond any schedule, yet safe to add to a time. */
    private static final long MOST = Long.MAX_VALUE / 8;

    private final Problem whole;
    private final Set<Hurdle> known = new HashSet<>();
    private final Set<String> leftOut = new HashSet<>();
    private final Map<Hurdle, Long> moves = new HashMap<>();
    private final List<String> violations = new ArrayList<>();

    private FallbackCheck(Problem whole) {
        this.whole = whole;
        Activities activities = whole.activities();
        for (int i = 0; i < activities.count; i++) {
            known.add(Hurdle.leavingOut(whole, i));
            if (activities.deadline[i] != Clock.NONE) {
                known.add(Hurdle.deadline(whole, i));
            }
            if (activities.pin[i] != Clock.NONE) {
                known.add(Hurdle.pin(whole, i));
            }
        }
        IntStream.range(0, whole.lags().count)
                .filter(i -> Hurdle.isMaximal(whole, i))
                .forEach(i -> known.add(Hurdle.lag(whole, i)));
    }

    public static List<String> violations(Problem whole, Fallback fallback) throws InvalidRequestException {
        FallbackCheck check = new FallbackCheck(whole);
        fallback.getConcessions().forEach(check::read);
        Problem rest = Conceded.without(Remainder.of(whole, Cancellation.never()), check.leftOut, Cancellation.never());
        check.violations.addAll(Verifier.violations(Conceded.moved(rest, check.moves), fallback.getSchedule()));
        check.violations.addAll(DateTimeCheck.violations(whole.clock(), fallback.getSchedule()));
        return check.violations;
    }

    private void read(Concession concession) {
        Hurdle hurdle = new Hurdle(concession.getKind(), concession.getId(), concession.getTo());
        if (hurdle.is(ConcessionKind.CAPACITY) || hurdle.is(ConcessionKind.MATERIAL)) {
            violate(hurdle, "adds what a fallback may not");
        } else if (!known.contains(hurdle)) {
            violate(hurdle, "names nothing of that kind in the request");
        } else if (hurdle.is(ConcessionKind.LEFT_OUT)) {
            leftOut.add(hurdle.id());
        } else if (!(concession.getBy() instanceof Long by) || !isInRange(hurdle, by)) {
            violate(hurdle, "cannot be by " + concession.getBy());
        } else if (moves.putIfAbsent(hurdle, by) != null) {
            violate(hurdle, "is listed more than once");
        }
    }

    private boolean isInRange(Hurdle hurdle, long by) {
        if (by > MOST || by < -MOST || !hurdle.is(ConcessionKind.PIN)) {
            return by >= 0 && by <= MOST;
        }
        long pin = whole.activities().pin[whole.activities().find(hurdle.id())];
        return pin + by >= Math.min(pin, whole.site().now())
                && (!whole.calendars().hasShifts() || whole.clock().dateTime(pin + by) != null);
    }

    private void violate(Hurdle hurdle, String how) {
        violations.add("the concession " + hurdle.kind() + " of " + quote(hurdle.id())
                + (hurdle.to() == null ? "" : " to " + quote(hurdle.to())) + " " + how);
    }
}
