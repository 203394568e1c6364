package org.netzplan.engine.internal.model;

import java.util.Arrays;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

/**
 * What the activities need, as pieces: those of activity i are {@code begin[i] .. begin[i + 1]}. A plain activity has
 * one piece for each lane it uses, in ascending order of lanes and as long as itself. A contracted cycle structure has
 * one for each stretch of constant demand.
 */
public final class Usage {
    public final Lanes lanes;
    public final int[] begin;
    public final int[] lane;
    public final long[] need;
    public final long[] offset;
    public final long[] length;

    private Usage(Builder pieces) {
        lanes = pieces.lanes;
        begin = pieces.begin.toArray();
        lane = pieces.lane.toArray();
        need = pieces.need.toArray();
        offset = pieces.offset.toArray();
        length = pieces.length.toArray();
    }

    public int pieces(int activity) {
        return begin[activity + 1] - begin[activity];
    }

    public int[] activityOfEachPiece() {
        int[] activityOf = new int[lane.length];
        for (int activity = 0; activity + 1 < begin.length; activity++) {
            Arrays.fill(activityOf, begin[activity], begin[activity + 1], activity);
        }
        return activityOf;
    }

    boolean covers(int piece, long sinceStart) {
        return offset[piece] <= sinceStart && sinceStart < offset[piece] + length[piece];
    }

    /** Whether two plain activities need more of some resource together than it has. */
    public boolean exclusive(int first, int second) {
        int mine = begin[first];
        int theirs = begin[second];
        while (mine < begin[first + 1] && theirs < begin[second + 1]) {
            int shared = lane[mine];
            if (shared < lane[theirs]) {
                mine++;
            } else if (shared > lane[theirs]) {
                theirs++;
            } else if (!lanes.fitTogether(shared, lanes.idle[shared], need[mine++], need[theirs++])) {
                return true;
            }
        }
        return false;
    }

    /** Takes the pieces of one activity after the other. */
    public static final class Builder {
        private final Lanes lanes;
        private final IntList begin;
        private final IntList lane;
        private final LongList need;
        private final LongList offset;
        private final LongList length;

        /** @param activities how many to make room for */
        public Builder(Lanes lanes, int activities) {
            this.lanes = lanes;
            begin = new IntList(activities + 1);
            lane = new IntList(activities);
            need = new LongList(activities);
            offset = new LongList(activities);
            length = new LongList(activities);
            begin.add(0);
        }

        public void addPiece(int onLane, long needed, long after, long lasting) {
            lane.add(onLane);
            need.add(needed);
            offset.add(after);
            length.add(lasting);
        }

        public void endActivity() {
            begin.add(lane.size());
        }

        public void copyActivity(Usage source, int activity) {
            for (int piece = source.begin[activity]; piece < source.begin[activity + 1]; piece++) {
                addPiece(source.lane[piece], source.need[piece], source.offset[piece], source.length[piece]);
            }
            endActivity();
        }

        public Usage build() {
            return new Usage(this);
        }
    }
}
