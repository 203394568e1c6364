package org.netzplan.engine.internal.api.terms;

/**
 * What a solve did.
 *
 * @param passes runs of a generation scheme
 * @param conflicts dead ends that the clause-learning search learned from
 * @param neighbourhoods parts of the schedule that were searched again
 */
public record Statistics(int cycleStructures, long backwardSteps, long passes, long conflicts, long neighbourhoods) {}
