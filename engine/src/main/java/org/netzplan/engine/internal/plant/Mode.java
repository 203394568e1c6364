package org.netzplan.engine.internal.plant;

import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Demands;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.model.Pace;

/** A way of an activity with a member for each of its pools, which settles what it holds and how long. Immutable. */
public final class Mode {
    /** The number of the way. */
    public final int way;
    /** By pool demand of the way. While a mode is being chosen, the later ones may be missing. */
    public final int[] members;
    /** What it holds, each resource once and no amount of 0. Empty if it takes no time. */
    public final int[] resources;

    public final long[] amounts;
    public final List<Way.Consumption> consumes;
    public final Pace pace;

    Mode(int number, Way way, int[] members, Pace pace) {
        this.way = number;
        this.members = members;
        this.consumes = way.consumes();
        this.pace = pace;
        Demands direct = way.demands();
        int directCount = way.duration() == 0 ? 0 : direct.size();
        int memberCount = way.duration() == 0 ? 0 : members.length;
        int[] held = new int[directCount + memberCount];
        long[] amount = new long[held.length];
        int count = 0;
        for (int i = 0; i < directCount; i++) {
            held[count] = direct.resources[i];
            amount[count] = direct.amounts[i];
            count += direct.amounts[i] > 0 ? 1 : 0;
        }
        for (int i = 0; i < memberCount; i++) {
            held[count] = members[i];
            int place = 0;
            while (held[place] != members[i]) {
                place++;
            }
            amount[place] += way.poolDemands().get(i).amount();
            count += place == count && amount[place] > 0 ? 1 : 0;
        }
        resources = count == held.length ? held : Arrays.copyOf(held, count);
        amounts = count == held.length ? amount : Arrays.copyOf(amount, count);
    }

    /** Whether it is the same choice as another mode of the same activity. */
    public boolean isSameAs(Mode other) {
        return way == other.way && Arrays.equals(members, other.members);
    }
}
