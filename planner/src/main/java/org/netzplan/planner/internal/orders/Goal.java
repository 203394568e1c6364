package org.netzplan.planner.internal.orders;

import java.util.List;
import org.netzplan.planner.internal.time.Clock;

/**
 * An order, or an activity with a due date.
 *
 * @param first the first of its activities, which run up to {@code end}
 * @param finals those of them that no other of them follows
 * @param due may be {@link Clock#NONE} for an order
 */
public record Goal(String id, int first, int end, List<Integer> finals, long due, long weight) {}
