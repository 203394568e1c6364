package org.netzplan.planner.internal.site;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;

/** The demands above 0 of one way to do an activity, in the order of their resources and pools. Immutable. */
public final class Needs {
    private static final int[] NOTHING = {};

    public static final Needs NONE =
            new Needs(Map.of(), NOTHING, NOTHING, NOTHING, NOTHING, Calendars.ALWAYS, Calendars.ALWAYS);

    /** As they were given. */
    public final Map<String, Integer> demands;

    public final int[] resources;
    public final int[] amounts;
    public final int[] pools;
    public final int[] poolAmounts;
    /** What the resources share, the pools aside: a combination of {@link Calendars}, or {@link Calendars#ALWAYS}. */
    public final int calendar;
    /** The same with the pools, or {@link Pools#VARYING_HOURS}. */
    public final int hours;

    private Needs(
            Map<String, Integer> demands,
            int[] resources,
            int[] amounts,
            int[] pools,
            int[] poolAmounts,
            int calendar,
            int hours) {
        this.demands = demands;
        this.resources = resources;
        this.amounts = amounts;
        this.pools = pools;
        this.poolAmounts = poolAmounts;
        this.calendar = calendar;
        this.hours = hours;
    }

    /** Errors are at the field {@code demands} of the present element. */
    public static Needs read(Map<String, Integer> demands, Site site, Errors errors) {
        // Pools are numbered after the resources, and a number is packed with its amount, so that one sort orders all.
        int firstPool = site.resources().count;
        long[] packed = new long[demands.size()];
        int count = 0;
        int direct = 0;
        for (Map.Entry<String, Integer> demand : demands.entrySet()) {
            int number = number(demand.getKey(), demand.getValue(), site, errors);
            if (number >= 0) {
                packed[count++] = (long) number << Integer.SIZE | demand.getValue();
                direct += number < firstPool ? 1 : 0;
            }
        }
        Arrays.sort(packed, 0, count);
        if (count - direct > Limits.POOLS_OF_A_WAY) {
            errors.add(
                    "demands",
                    (count - direct) + " pools are above the limit of " + Limits.POOLS_OF_A_WAY
                            + ": demand some of their members directly");
            count = direct;
        }
        int[] resources = numbers(packed, 0, direct, 0);
        int[] pools = numbers(packed, direct, count, firstPool);
        int calendar = calendarOf(resources, site);
        int hours = calendar;
        for (int i = 0; i < pools.length && hours != Pools.VARYING_HOURS; i++) {
            int ofPool = site.pools().hours(pools[i]);
            hours = ofPool == Pools.VARYING_HOURS ? ofPool : site.calendars().both(hours, ofPool);
        }
        return new Needs(
                demands, resources, amounts(packed, 0, direct), pools, amounts(packed, direct, count), calendar, hours);
    }

    /** -1 if the demand is 0 or wrong. */
    private static int number(String id, int amount, Site site, Errors errors) {
        int number = site.resources().find(id);
        if (number < 0 && site.pools().find(id) >= 0) {
            number = site.resources().count + site.pools().find(id);
        }
        if (number >= 0 && amount >= 0) {
            return amount == 0 ? -1 : number;
        }
        String field = "demands." + SafeText.shorten(id, 80);
        if (number < 0) {
            errors.unknown(field, id, site.pools().count == 0 ? "resource" : "resource or pool", site.demandable());
        }
        errors.within(field, amount, 0, Integer.MAX_VALUE);
        return -1;
    }

    private static int[] numbers(long[] packed, int begin, int end, int offset) {
        int[] numbers = begin == end ? NOTHING : new int[end - begin];
        for (int i = begin; i < end; i++) {
            numbers[i - begin] = (int) (packed[i] >> Integer.SIZE) - offset;
        }
        return numbers;
    }

    private static int[] amounts(long[] packed, int begin, int end) {
        int[] amounts = begin == end ? NOTHING : new int[end - begin];
        for (int i = begin; i < end; i++) {
            amounts[i - begin] = (int) packed[i];
        }
        return amounts;
    }

    private static int calendarOf(int[] resources, Site site) {
        if (!site.calendars().inUse()) {
            return Calendars.ALWAYS;
        }
        BitSet parts = new BitSet();
        for (int resource : resources) {
            if (site.resources().calendar[resource] != Calendars.ALWAYS) {
                parts.set(site.resources().calendar[resource]);
            }
        }
        return parts.cardinality() > 1 ? site.calendars().combined(parts) : parts.nextSetBit(0);
    }

    /** What it demands of a resource directly. */
    public int amountOf(int resource) {
        int at = Arrays.binarySearch(resources, resource);
        return at < 0 ? 0 : amounts[at];
    }

    /** Every resource that it may come to hold. Some may be repeated. */
    public IntStream candidates(Pools all) {
        return IntStream.concat(
                Arrays.stream(resources), Arrays.stream(pools).flatMap(pool -> Arrays.stream(all.members(pool))));
    }
}
