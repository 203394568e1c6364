package org.netzplan.engine.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;

/**
 * What a {@link Search} works on. The first variables are the starts of the network's activities, further times
 * follow, and last come the choices. Choice c is 1 if arc {@code firstChoiceArc + 2c} holds and 0 if the next arc does.
 */
public final class Model {
    /** The place of the weighted tardiness among the sums. */
    public static final int TARDINESS = 0;

    /** Its resources are kept by timetabling. Its lags count only as far as they are in the graph. */
    final Network network;

    final Graph graph;
    final int makespan;
    final int firstChoice;
    final int firstChoiceArc;
    final int variables;

    /** The first bounds, by side. */
    final long[] bounds;

    final List<Sum> sums;

    /** The rest stays empty for a classic project. */
    final List<Literal[]> clauses = new ArrayList<>();

    final List<Propagator> propagators = new ArrayList<>();

    /** By activity, the choices that a solution must settle beside its start. */
    final List<int[]> options = new ArrayList<>();

    /** Whether starting early can cost something, so that a guide's times count and not only their order. */
    boolean aimed;

    Model(Network network, Graph graph, int makespan, long[] bounds, List<Sum> sums) {
        this.network = network;
        this.graph = graph;
        this.makespan = makespan;
        this.bounds = bounds;
        this.sums = sums;
        firstChoice = graph.size;
        variables = bounds.length / 2;
        firstChoiceArc = graph.arcs.count - 2 * (variables - firstChoice);
    }

    /** The side whose literal puts a choice's arc in force. */
    int switchOf(int arc) {
        return 2 * firstChoice + arc - firstChoiceArc;
    }

    /** Adds the literal that an arc depends on, if it has one. */
    void addChoice(int arc, Literals into) {
        if (arc >= firstChoiceArc) {
            into.add(switchOf(arc), settled(switchOf(arc)));
        }
    }

    /** The value of the literal that settles a choice on this side: 1 for "is 1", and 0 for "is 0". */
    static long settled(int choiceSide) {
        return 1L - (choiceSide & 1);
    }
}
