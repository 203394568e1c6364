package org.netzplan.engine.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Material;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.decide.Part;
import org.netzplan.engine.internal.plant.Staffing;
import org.netzplan.engine.internal.temporal.Contradiction;

/** A part that is proved to have no schedule, and how. */
record Finding(Part part, Conflict.Kind kind, long overshoot) {
    private static final int[] NONE = {};

    /** What a proof about the part's own project speaks of. */
    static Finding of(Part proved, Contradiction proof) {
        int[] named = IntStream.of(proof.activities)
                .map(place -> proved.activities()[place])
                .toArray();
        int[] path = IntStream.of(proof.arcs).map(place -> proved.lags()[place]).toArray();
        Project whole = proved.whole();
        boolean cycle = proof.kind == Conflict.Kind.POSITIVE_CYCLE;
        if (cycle && IntStream.of(path).noneMatch(lag -> whole.lags().get(lag).isConditional())) {
            int[] bounded = proof.bounded < 0 ? NONE : new int[] {proved.activities()[proof.bounded]};
            return new Finding(new Part(whole, named, path, NONE, NONE, NONE, bounded), proof.kind, proof.overshoot);
        }
        Arrays.sort(named);
        Part part = proved.withActivities(named);
        if (proof.kind == Conflict.Kind.DEMAND_ABOVE_CAPACITY) {
            return new Finding(excess(part), proof.kind, 0);
        }
        // A cycle through lags that depend on the ways is many cycles, one for each choice.
        return new Finding(part, cycle ? Conflict.Kind.SEARCH : proof.kind, 0);
    }

    /** For each way of the one activity, a demand that cannot be met, or else its pools, whose members are too few. */
    private static Part excess(Part part) {
        Project whole = part.whole();
        Activity activity = whole.activities().get(part.activities()[0]);
        BitSet resources = new BitSet();
        BitSet pools = new BitSet();
        for (int number = 0; number < activity.ways(); number++) {
            Way way = activity.way(number);
            Optional<Demand> direct = way.demands().stream()
                    .filter(demand -> !whole.canMeet(demand))
                    .findFirst();
            Optional<Way.PoolDemand> pooled = way.poolDemands().stream()
                    .filter(demand -> !whole.canMeet(demand))
                    .findFirst();
            if (direct.isPresent()) {
                resources.set(direct.get().resource());
            } else if (pooled.isPresent()) {
                pools.set(pooled.get().pool());
            } else {
                way.poolDemands().forEach(demand -> pools.set(demand.pool()));
            }
        }
        return new Part(
                whole,
                part.activities(),
                NONE,
                resources.stream().toArray(),
                pools.stream().toArray(),
                NONE,
                NONE);
    }

    /** Whether there is nothing left to leave out. */
    boolean isFinal() {
        return kind == Conflict.Kind.POSITIVE_CYCLE || kind == Conflict.Kind.DEMAND_ABOVE_CAPACITY;
    }

    Conflict toConflict() {
        Project whole = part.whole();
        boolean shortage = kind == Conflict.Kind.SEARCH
                && part.materials().length == 1
                && part.inUse().isEmpty();
        boolean withinHorizon = !isFinal()
                && !isTotalShortage()
                && whole.horizon() != Activity.UNBOUNDED
                && IntStream.of(part.activities())
                        .anyMatch(activity -> whole.activities().get(activity).deadline() > whole.horizon());
        return new Conflict(
                shortage ? Conflict.Kind.MATERIAL : kind,
                boxed(part.activities()),
                boxed(part.lags()),
                part.inUse().stream().boxed().toList(),
                boxed(part.pools()),
                boxed(part.materials()),
                boxed(part.bounded()),
                overshoot,
                withinHorizon);
    }

    /** Such a proof owes nothing to time. */
    private boolean isTotalShortage() {
        Project whole = part.whole();
        return IntStream.of(part.materials()).anyMatch(material -> {
            Material supply = whole.materials().get(material);
            long needed = IntStream.of(part.activities())
                    .mapToLong(
                            activity -> Staffing.leastAmount(whole.activities().get(activity), material, whole))
                    .sum();
            return needed
                    > supply.stock()
                            + supply.receipts().stream()
                                    .mapToLong(Material.Receipt::amount)
                                    .sum();
        });
    }

    private static List<Integer> boxed(int[] numbers) {
        return IntStream.of(numbers).boxed().toList();
    }
}
