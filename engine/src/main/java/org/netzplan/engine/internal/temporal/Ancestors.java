package org.netzplan.engine.internal.temporal;

import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.IntList;

/** Which activities have a path to given ones. */
public final class Ancestors {
    private Ancestors() {}

    /** Marks every activity with a path to one that is marked. */
    public static void mark(Graph graph, boolean[] marked) {
        IntList open = new IntList();
        for (int activity = 0; activity < graph.size; activity++) {
            if (marked[activity]) {
                open.add(activity);
            }
        }
        while (!open.isEmpty()) {
            int activity = open.removeLast();
            for (int entry = graph.in.begin[activity]; entry < graph.in.begin[activity + 1]; entry++) {
                int tail = graph.in.other[entry];
                if (!marked[tail]) {
                    marked[tail] = true;
                    open.add(tail);
                }
            }
        }
    }
}
