package org.netzplan.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.LongList;

/**
 * Builds a {@link Model} from times, flags, lags and clauses. All times come first, beginning with the starts of the
 * network. The ends of a lag are times, and a flag is a choice between its lag and one that always holds.
 */
public final class Formula {
    private final Network network;
    private final List<Pace> paces = new ArrayList<>();
    private final LongList bounds = new LongList();
    private final List<Lag> lags = new ArrayList<>();
    private final List<Lag> flagged = new ArrayList<>();
    private final List<Literal[]> clauses = new ArrayList<>();
    private final List<Propagator> propagators = new ArrayList<>();
    private final Budget budget;

    /** Hangs on a time that never moves, so that it costs the search nothing. */
    private final Lag idle;

    private long size;

    /** The starts lie within these bounds, which their calendars allow. */
    public Formula(Network network, long[] earliest, long[] latest, Budget budget) {
        this.network = network;
        this.budget = budget;
        for (int activity = 0; activity < network.size; activity++) {
            time(network.timing.pace(activity), earliest[activity], latest[activity]);
        }
        int fixed = time(Pace.INSTANT, 0, 0);
        idle = new Lag(fixed, Moment.START, fixed, Moment.START, -1, null);
    }

    /** A new variable: the start of work at that pace. */
    public int time(Pace pace, long lower, long upper) {
        if (!flagged.isEmpty()) {
            throw new IllegalStateException("times come before flags");
        }
        paces.add(pace);
        if (lower > upper) {
            clause();
        }
        return variable(lower, Math.max(lower, upper));
    }

    public long lower(int variable) {
        return bounds.get(Trail.lowerSide(variable));
    }

    public long upper(int variable) {
        return -bounds.get(Trail.upperSide(variable));
    }

    public Literal flag() {
        return flag(idle);
    }

    /** A flag that puts the lag in force. While it is off, the lag may hold or not. */
    public Literal flag(Lag lag) {
        flagged.add(lag);
        return Literal.atLeast(variable(0, 1), 1);
    }

    private int variable(long lower, long upper) {
        bounds.add(lower);
        bounds.add(-upper);
        grow(20);
        return bounds.size() / 2 - 1;
    }

    public void require(Lag lag, Literal when) {
        if (when.equals(Literal.TRUE)) {
            lags.add(lag);
            grow(8);
        } else if (!when.equals(Literal.FALSE)) {
            clause(when.not(), flag(lag));
        }
    }

    public void require(Propagator propagator) {
        propagators.add(propagator);
    }

    /** One of the literals holds. In a clause that defines a flag, that flag comes last. */
    public void clause(Literal... literals) {
        List<Literal> open = new ArrayList<>(literals.length);
        for (Literal literal : literals) {
            if (bounds.get(literal.side()) >= literal.value() || open.contains(literal.not())) {
                return;
            }
            if (bounds.get(literal.side() ^ 1) + literal.value() <= 0 && !open.contains(literal)) {
                open.add(literal);
            }
        }
        clauses.add(open.toArray(Literal[]::new));
        grow(2 + open.size());
    }

    /** A literal that holds whenever all of these do. */
    public Literal impliedByAll(List<Literal> conditions) {
        List<Literal> open = conditions.stream()
                .filter(condition -> !condition.equals(Literal.TRUE))
                .distinct()
                .toList();
        if (open.size() <= 1 || open.contains(Literal.FALSE)) {
            return open.isEmpty() ? Literal.TRUE : open.size() == 1 ? open.get(0) : Literal.FALSE;
        }
        Literal all = flag();
        clause(Stream.concat(open.stream().map(Literal::not), Stream.of(all)).toArray(Literal[]::new));
        return all;
    }

    /** A literal that holds just when one of these does. */
    public Literal any(List<Literal> literals) {
        if (literals.size() == 1) {
            return literals.get(0);
        }
        Literal any = flag();
        literals.forEach(literal -> clause(literal.not(), any));
        clause(Stream.concat(literals.stream(), Stream.of(any.not())).toArray(Literal[]::new));
        return any;
    }

    /** Literals of which exactly one allowed one holds if {@code when} does, and otherwise none. */
    public Literal[] oneOf(int count, IntPredicate allowed, Literal when) {
        Literal[] literals = new Literal[count];
        Arrays.fill(literals, Literal.FALSE);
        int[] open = Indices.where(when.equals(Literal.FALSE) ? 0 : count, allowed);
        // A ladder of "this or an earlier one" keeps the clauses linear in the count.
        Literal earlier = Literal.FALSE;
        for (int option : open) {
            literals[option] = open.length == 1 ? when : flag();
            clause(earlier.not(), literals[option].not());
            earlier = earlier.equals(Literal.FALSE) ? literals[option] : any(List.of(earlier, literals[option]));
        }
        clause(earlier.not(), when);
        clause(when.not(), earlier);
        return literals;
    }

    private void grow(long words) {
        size += words;
        budget.spend(25 * words);
    }

    /** In units of about 20 bytes that a search will take. */
    public long size() {
        return size;
    }

    public int variables() {
        return bounds.size() / 2;
    }

    /** Given the times and the flags that are free to choose, sets the flags that follow from them. */
    public void complete(long[] values) {
        for (int flag = 0; flag < flagged.size(); flag++) {
            Lag lag = flagged.get(flag);
            if (lag.from() != idle.from()) {
                long least = paces.get(lag.to()).earliestAfter(lag, paces.get(lag.from()), values[lag.from()]);
                values[paces.size() + flag] = values[lag.to()] >= least ? 1 : 0;
            }
        }
        for (Literal[] clause : clauses) {
            boolean holds = clause.length == 0;
            for (int i = 0; i < clause.length && !holds; i++) {
                holds = clause[i].holdsIn(values);
            }
            if (!holds && clause[clause.length - 1].variable() >= paces.size()) {
                values[clause[clause.length - 1].variable()] ^= 1;
            }
        }
        budget.spend(3 * size);
    }

    /**
     * Closes the formula for a search.
     *
     * @param options by activity, the flags that a solution must settle
     * @param aimed whether starting early can cost something
     */
    public Model toModel(int makespan, List<Sum> sums, List<int[]> options, boolean aimed) {
        Timing timing = Timing.of(paces.size(), paces::get);
        Arcs arcs = new Arcs(lags.size() + 2 * flagged.size());
        lags.forEach(lag -> arcs.add(lag, timing));
        for (Lag lag : flagged) {
            arcs.add(lag, timing);
            arcs.add(idle, timing);
        }
        Model model = new Model(network, new Graph(timing, arcs), makespan, bounds.toArray(), sums);
        model.clauses.addAll(clauses);
        model.propagators.addAll(propagators);
        model.options.addAll(options);
        model.aimed = aimed;
        return model;
    }
}
