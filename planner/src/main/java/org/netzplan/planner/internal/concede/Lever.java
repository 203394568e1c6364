package org.netzplan.planner.internal.concede;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.planner.internal.request.MaterialUnits;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.schemas.ConcessionKind;

/**
 * One hurdle, given in to by an amount on a part of the open problem.
 *
 * @param sign -1 for a pin that moves earlier, otherwise 1
 */
record Lever(Hurdle hurdle, int sign) {
    private static final long MOST_MATERIAL = 1L << 59;

    /** The amount beyond which nothing more is gained. */
    long ceiling(Problem part) {
        return switch (hurdle.kind()) {
            case CAPACITY ->
                Integer.MAX_VALUE - part.resources().capacity[part.resources().find(hurdle.id())];
            case MATERIAL -> MOST_MATERIAL;
            case LEFT_OUT -> 1;
            default -> Give.ANY;
        };
    }

    Problem pulled(Problem part, long amount, Problem whole, Hurdles hurdles) {
        Resources resources = part.resources();
        Materials materials = part.materials();
        return switch (hurdle.kind()) {
            case CAPACITY ->
                Variants.at(
                        part, resources.withMore(resources.find(hurdle.id()), (int) amount, part.clock()), materials);
            case MATERIAL -> {
                int material = materials.find(hurdle.id());
                yield Variants.at(
                        part,
                        resources,
                        materials.withMore(material, part.units().amount(material, amount)));
            }
            case LEFT_OUT ->
                Extracts.of(
                        part,
                        i -> part.activities().listed(i) < 0
                                || !Hurdle.leavingOut(whole, part.activities().listed(i))
                                        .equals(hurdle));
            default -> hurdles.loosened(part, Latitude.NONE.with(hurdle, Give.upTo(sign * amount)));
        };
    }

    boolean isInTime() {
        return hurdle.is(ConcessionKind.DEADLINE) || hurdle.is(ConcessionKind.PIN) || hurdle.is(ConcessionKind.MAX_LAG);
    }

    /** For a material, by how much all its supply falls short of the least that all activities take. Otherwise 0. */
    long lackInAll(Problem open) {
        if (!hurdle.is(ConcessionKind.MATERIAL)) {
            return 0;
        }
        int material = open.materials().find(hurdle.id());
        long lack =
                -open.units().supplied(material, open.materials().get(material).supply());
        for (int i = 0; i < open.activities().count; i++) {
            lack += open.activities().ways(i).stream()
                    .mapToLong(way -> open.units().taken(new Materials.Portion(material, way.consumed(material))))
                    .min()
                    .orElseThrow();
        }
        return lack;
    }

    /** Whether a schedule tells how much of the amount it needs. */
    boolean isMeasured() {
        return hurdle.is(ConcessionKind.DEADLINE)
                || hurdle.is(ConcessionKind.PIN)
                || hurdle.is(ConcessionKind.MATERIAL);
    }

    long needed(Problem part, long amount, Result.Found found, Hurdles hurdles) {
        if (!isMeasured()) {
            return amount;
        }
        return hurdle.is(ConcessionKind.MATERIAL)
                ? shortage(part, found)
                : Math.max(0, sign * hurdles.movesOf(part, found.timetable()).getOrDefault(hurdle, 0L));
    }

    /** How far the level falls below 0. */
    private long shortage(Problem part, Result.Found found) {
        int material = part.materials().find(hurdle.id());
        Materials.Store store = part.materials().get(material);
        MaterialUnits units = part.units();
        Map<Long, Long> changes = new TreeMap<>();
        store.deliveries()
                .forEach(delivery ->
                        changes.merge(delivery.at(), units.supplied(material, delivery.amount()), Long::sum));
        for (int i = 0; i < part.activities().count; i++) {
            BigDecimal amount =
                    part.activities().ways(i).get(found.choices().way(i)).consumed(material);
            changes.merge(found.timetable().start(i), -units.taken(new Materials.Portion(material, amount)), Long::sum);
        }
        long level = units.supplied(material, store.stock());
        long lowest = 0;
        for (long change : changes.values()) {
            level += change;
            lowest = Math.min(lowest, level);
        }
        return -lowest;
    }
}
