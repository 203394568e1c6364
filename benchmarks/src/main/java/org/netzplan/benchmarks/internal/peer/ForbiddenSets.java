package org.netzplan.benchmarks.internal.peer;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Capacities as choices of sequence. Intervals that overlap in pairs share a moment, so a capacity holds exactly if in
 * each set that demands too much, one member is absent or ends before another starts. There can be exponentially many such sets.
 */
final class ForbiddenSets {
    private final CpModel model;
    private final Map<List<Integer>, Literal> sequences = new HashMap<>();

    ForbiddenSets(CpModel model) {
        this.model = model;
    }

    void limit(List<PeerModel.Claim> claims, int capacity) {
        // By falling demand, the first member that does not fit completes a minimal set.
        extend(
                claims.stream()
                        .sorted(Comparator.comparingInt(claim -> -claim.amount()))
                        .toList(),
                new ArrayList<>(),
                capacity);
    }

    private void extend(List<PeerModel.Claim> candidates, List<PeerModel.Claim> members, int room) {
        if (room < 0) {
            forbid(members);
            return;
        }
        for (int i = 0; i < candidates.size(); i++) {
            members.add(candidates.get(i));
            extend(
                    candidates.subList(i + 1, candidates.size()),
                    members,
                    room - candidates.get(i).amount());
            members.remove(members.size() - 1);
        }
    }

    private void forbid(List<PeerModel.Claim> members) {
        List<Literal> ways = new ArrayList<>();
        members.forEach(member -> ways.add(member.present().not()));
        List<IntervalVar> intervals =
                members.stream().map(PeerModel.Claim::interval).toList();
        for (IntervalVar first : intervals) {
            for (IntervalVar second : intervals) {
                if (first.getIndex() != second.getIndex()) {
                    ways.add(sequences.computeIfAbsent(
                            List.of(first.getIndex(), second.getIndex()), key -> before(first, second)));
                }
            }
        }
        model.addBoolOr(ways);
    }

    private Literal before(IntervalVar first, IntervalVar second) {
        Literal before = model.newBoolVar("");
        model.addLessOrEqual(first.getEndExpr(), second.getStartExpr()).onlyEnforceIf(before);
        return before;
    }
}
