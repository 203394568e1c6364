package org.netzplan.engine.internal.temporal;

import java.util.Arrays;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Indices;

/**
 * The strong components of a graph, by Tarjan's algorithm without recursion. They are numbered so that every arc leads
 * to the same component or a later one. One with at least two members is a cycle structure.
 */
public final class Components {
    public final int count;
    public final int[] of;
    /** All activities; those of component c are {@code members[begin[c] .. begin[c + 1])}. */
    public final int[] members;

    public final int[] begin;
    /** Each activity's place within its component. */
    public final int[] rank;

    public Components(Graph graph) {
        int size = graph.size;
        of = new int[size];
        members = new int[size];
        rank = new int[size];
        int[] firstMember = new int[size + 1];
        // Tarjan completes a component after all that it reaches, so following arcs backwards gives their order.
        Adjacency in = graph.in;
        int[] visit = new int[size];
        int[] low = new int[size];
        int[] next = Arrays.copyOf(in.begin, size);
        int[] path = new int[size];
        int[] open = new int[size];
        int visited = 0;
        int opened = 0;
        int done = 0;
        int found = 0;
        for (int root = 0; root < size; root++) {
            int depth = visit[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int node = path[depth];
                if (visit[node] == 0) {
                    visit[node] = ++visited;
                    low[node] = visited;
                    open[opened++] = node;
                }
                int entry = next[node];
                for (; entry < in.begin[node + 1] && visit[in.other[entry]] != 0; entry++) {
                    low[node] = Math.min(low[node], low[in.other[entry]]);
                }
                next[node] = entry;
                if (entry < in.begin[node + 1]) {
                    path[++depth] = in.other[entry];
                    continue;
                }
                depth--;
                if (low[node] == visit[node]) {
                    int member;
                    do {
                        member = open[--opened];
                        low[member] = Integer.MAX_VALUE;
                        of[member] = found;
                        rank[member] = done - firstMember[found];
                        members[done++] = member;
                    } while (member != node);
                    firstMember[++found] = done;
                }
            }
        }
        count = found;
        begin = firstMember;
    }

    private Components(int size) {
        count = 1;
        of = new int[size];
        members = Indices.upTo(size);
        rank = members;
        begin = new int[] {0, size};
    }

    /** For a graph that is known to be one cycle structure. */
    static Components single(int size) {
        return new Components(size);
    }

    public int size(int component) {
        return begin[component + 1] - begin[component];
    }

    public int[] membersOf(int component) {
        return Arrays.copyOfRange(members, begin[component], begin[component + 1]);
    }

    public int cycleStructures() {
        int structures = 0;
        for (int component = 0; component < count; component++) {
            structures += size(component) > 1 ? 1 : 0;
        }
        return structures;
    }
}
