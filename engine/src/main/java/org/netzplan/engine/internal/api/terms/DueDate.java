package org.netzplan.engine.internal.api.terms;

import java.util.List;

/** Costs {@code weight} (0 or more) for each unit by which the last of the activities finishes after {@code time}. */
public record DueDate(List<Integer> activities, long time, long weight) {}
