package org.netzplan.engine.internal.api.terms;

/**
 * What a solve did.
 *
 * @param passes runs of a generation scheme
 * @param conflicts dead ends that the clause-learning search learned from
 * @param neighbourhoods parts of the schedule that were searched again
 * @param work the same on any machine; a unit is about a nanosecond
 */
public record Statistics(
        int cycleStructures, long backwardSteps, long passes, long conflicts, long neighbourhoods, long work) {}
