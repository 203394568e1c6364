package org.netzplan.planner.internal.site;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.schemas.Pool;

/** The pools of a request, by their position in an {@link IdOrder}. */
public final class Pools {
    /** The hours of a pool or of a way that depend on the member that is chosen. */
    public static final int VARYING_HOURS = -2;

    public final int count;

    private final Map<String, Integer> index = new HashMap<>();
    private final String[] ids;
    private final int[][] members;
    private final BitSet[] memberSets;
    private final int[] hours;

    Pools(List<Pool> source, IdOrder order, Resources resources, Errors errors, Cancellation cancellation) {
        count = source.size();
        ids = new String[count];
        members = new int[count][];
        memberSets = new BitSet[count];
        hours = new int[count];
        int[] positions =
                IdOrder.inverse(order.of(count, place -> source.get(place).getId()), count);
        for (int place = 0; place < count; place++) {
            Pool pool = source.get(place);
            int i = positions[place];
            ids[i] = pool.getId();
            errors.at("pools", place);
            errors.define(index, pool.getId(), i);
            if (resources.find(pool.getId()) >= 0) {
                errors.add("id", quote(pool.getId()) + " is also the id of a resource: rename one");
            }
            if (pool.getMembers().isEmpty()) {
                errors.add("members", "pool " + quote(pool.getId()) + " has no member: name at least one resource");
            }
            readMembers(i, pool, resources, errors);
            if (order == IdOrder.CANONICAL) {
                Arrays.sort(members[i]);
            }
            int[] distinct = Arrays.stream(members[i])
                    .map(m -> resources.calendar[m])
                    .distinct()
                    .toArray();
            hours[i] = distinct.length == 1 ? distinct[0] : VARYING_HOURS;
            cancellation.spend(1 + pool.getMembers().size());
        }
    }

    private void readMembers(int i, Pool pool, Resources resources, Errors errors) {
        String path = errors.path() + ".members";
        IntStream.Builder found = IntStream.builder();
        memberSets[i] = new BitSet();
        int position = 0;
        for (String id : pool.getMembers()) {
            errors.at(path, position++);
            int resource = resources.find(id);
            if (resource < 0) {
                errors.unknown("", id, "resource", resources.index.keySet());
            } else if (has(i, resource)) {
                errors.add("", quote(id) + " is repeated: name each member once");
            } else {
                memberSets[i].set(resource);
                found.add(resource);
            }
        }
        members[i] = found.build().toArray();
    }

    public String id(int pool) {
        return ids[pool];
    }

    /** The position of an id, or -1. */
    public int find(String id) {
        return index.getOrDefault(id, -1);
    }

    /** Not to be changed. */
    public int[] members(int pool) {
        return members[pool];
    }

    public boolean has(int pool, int resource) {
        return memberSets[pool].get(resource);
    }

    /** The combination of calendars that all members have, or {@link #VARYING_HOURS}. */
    public int hours(int pool) {
        return hours[pool];
    }

    Set<String> ids() {
        return index.keySet();
    }
}
