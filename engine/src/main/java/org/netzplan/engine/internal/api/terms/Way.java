package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to do an activity. It holds its demands from start to finish, pauses included. One of no duration holds
 * nothing, whatever it demands.
 *
 * @param duration working time, 0 or more
 * @param demands at most one for each resource
 * @param poolDemands each is met by one member. Amounts add up where two demands fall on one resource
 * @param consumes taken at the start, at most one for each material
 * @param calendar the hours that its direct demands share. The activity starts and works only in time units that are
 *     open here and for each pool member that it takes; this holds for a start of no duration too
 */
public record Way(
        long duration,
        Demands demands,
        List<PoolDemand> poolDemands,
        List<Consumption> consumes,
        @Nullable WorkCalendar calendar) {
    /** So much of one member. With an amount of 0 only the member's hours count. */
    public record PoolDemand(int pool, int amount) {}

    /** So much of a material, 0 or more. */
    public record Consumption(int material, long amount) {}

    public Way(
            long duration,
            List<Demand> demands,
            List<PoolDemand> poolDemands,
            List<Consumption> consumes,
            @Nullable WorkCalendar calendar) {
        this(duration, Demands.of(demands), poolDemands, consumes, calendar);
    }

    /** Without pools and materials. */
    public Way(long duration, List<Demand> demands, @Nullable WorkCalendar calendar) {
        this(duration, demands, List.of(), List.of(), calendar);
    }

    /** What it takes of a material. */
    public long amountOf(int material) {
        return consumes.stream()
                .filter(taken -> taken.material() == material)
                .mapToLong(Consumption::amount)
                .sum();
    }
}
