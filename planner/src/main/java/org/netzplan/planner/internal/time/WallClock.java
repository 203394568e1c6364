package org.netzplan.planner.internal.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * Finds when the clocks of a zone first show a time, or jump past it. It remembers the offset up to the next clock
 * change, so a walk through the days costs a subtraction a step.
 */
final class WallClock {
    private final ZoneRules rules;
    private long knownFrom;
    private long knownTo;
    private int offset;

    WallClock(ZoneId zone) {
        rules = zone.getRules();
    }

    /** The epoch second for a clock reading, which is given as if it were one in UTC. */
    long epochSecond(long reading) {
        if (reading < knownFrom || reading >= knownTo) {
            LocalDateTime local = LocalDateTime.ofEpochSecond(reading, 0, ZoneOffset.UTC);
            ZoneOffsetTransition change = rules.getTransition(local);
            if (change != null && change.isGap()) {
                return change.toEpochSecond();
            }
            offset = rules.getOffset(local).getTotalSeconds();
            ZoneOffsetTransition next = rules.nextTransition(Instant.ofEpochSecond(reading - offset));
            knownFrom = reading;
            knownTo = next == null ? Long.MAX_VALUE : next.toEpochSecond() + offset;
        }
        return reading - offset;
    }
}
