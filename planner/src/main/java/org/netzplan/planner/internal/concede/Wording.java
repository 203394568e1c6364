package org.netzplan.planner.internal.concede;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.request.MaterialUnits;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Decimals;
import org.netzplan.schemas.Concession;

/** Writes concessions, each with its message. */
final class Wording {
    private static final int ID_LENGTH = 200;

    private final Problem whole;

    Wording(Problem whole) {
        this.whole = whole;
    }

    /** A material is counted in its {@link MaterialUnits}. */
    Concession of(Hurdle hurdle, long by) {
        String id = name(hurdle.id());
        return switch (hurdle.kind()) {
            case DEADLINE -> concession(hurdle, by, "move the deadline of " + id + " by " + length(by, true));
            case PIN ->
                concession(
                        hurdle,
                        by,
                        "move the pin of " + id + " " + length(Math.abs(by), true) + (by < 0 ? " earlier" : " later"));
            case MAX_LAG -> concession(hurdle, by, widening(hurdle, by));
            case CAPACITY -> concession(hurdle, by, "raise the capacity of " + id + " by " + by);
            case MATERIAL ->
                material(
                        hurdle,
                        whole.units()
                                .amount(whole.materials().find(hurdle.id()), by)
                                .stripTrailingZeros());
            case LEFT_OUT, UNKNOWN -> concession(hurdle, null, "leave out " + id);
        };
    }

    /** The lag may count working time, of which a day is not 24 hours. */
    private String widening(Hurdle hurdle, long by) {
        String to = requireNonNull(hurdle.to());
        return "widen the maximal lag between " + name(hurdle.id()) + " and " + name(to) + " by " + length(by, false);
    }

    private static Concession material(Hurdle hurdle, BigDecimal amount) {
        String message = "add " + Decimals.show(amount) + " to the stock of " + name(hurdle.id());
        return amount.scale() <= 0
                ? concession(hurdle, amount.longValueExact(), message)
                : concession(hurdle, amount.doubleValue(), message);
    }

    private static Concession concession(Hurdle hurdle, @Nullable Object by, String message) {
        return new Concession(hurdle.kind(), hurdle.id(), hurdle.to(), by, Events.text(message));
    }

    private static String name(String id) {
        return SafeText.shorten(id, ID_LENGTH);
    }

    /** Such as {@code 2 h 10 min}, or without a timeline the bare number. */
    private String length(long units, boolean inDays) {
        if (!whole.clock().real() || units > Limits.TIME) {
            return Long.toString(units);
        }
        Duration length = Duration.ofDays(7).dividedBy(whole.clock().week()).multipliedBy(units);
        return Stream.of(
                        (inDays ? length.toDays() : 0) + " d",
                        (inDays ? length.toHoursPart() : length.toHours()) + " h",
                        length.toMinutesPart() + " min",
                        length.toSecondsPart() + " s")
                .filter(part -> !part.startsWith("0"))
                .collect(Collectors.joining(" "));
    }
}
