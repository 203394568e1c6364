package org.netzplan.planner.internal.verify;

import java.util.List;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;

/**
 * A schedule that keeps every rule, with what the verifier measured on the way.
 *
 * @param resources in the order of the request
 */
public record VerifiedSchedule(Schedule schedule, List<ResourceUse> resources) {}
