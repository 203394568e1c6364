package org.netzplan.planner.internal.concede;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netzplan.schemas.ConcessionKind;

/** How far each deadline, pin and maximal lag may move in a trial. It is immutable. */
final class Latitude {
    static final Latitude NONE = new Latitude(Map.of(), Map.of());

    private final Map<Hurdle, Give> own;
    private final Map<ConcessionKind, Give> ofKind;

    private Latitude(Map<Hurdle, Give> own, Map<ConcessionKind, Give> ofKind) {
        this.own = own;
        this.ofKind = ofKind;
    }

    static Latitude upTo(Map<Hurdle, Long> moves) {
        return NONE.with(moves.keySet(), hurdle -> Give.upTo(moves.getOrDefault(hurdle, 0L)));
    }

    Give of(Hurdle hurdle) {
        Give give = own.get(hurdle);
        return give != null ? give : ofKind.getOrDefault(hurdle.kind(), Give.NONE);
    }

    boolean widensLags() {
        return ofKind.containsKey(ConcessionKind.MAX_LAG)
                || own.keySet().stream().anyMatch(hurdle -> hurdle.is(ConcessionKind.MAX_LAG));
    }

    Latitude with(Hurdle hurdle, Give give) {
        return with(List.of(hurdle), same -> give);
    }

    Latitude with(Collection<Hurdle> hurdles, Function<Hurdle, Give> give) {
        Map<Hurdle, Give> changed = new HashMap<>(own);
        hurdles.forEach(hurdle -> changed.put(hurdle, give.apply(hurdle)));
        return new Latitude(changed, ofKind);
    }

    Latitude withAll(ConcessionKind kind, Give give) {
        Map<Hurdle, Give> others = new HashMap<>(own);
        others.keySet().removeIf(hurdle -> hurdle.is(kind));
        Map<ConcessionKind, Give> changed = new HashMap<>(ofKind);
        changed.put(kind, give);
        return new Latitude(others, changed);
    }
}
