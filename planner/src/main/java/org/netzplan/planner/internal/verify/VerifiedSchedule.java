package org.netzplan.planner.internal.verify;

import java.util.function.IntToLongFunction;
import org.netzplan.schemas.Schedule;

/**
 * A schedule that keeps every rule, with what the verifier measured on the way.
 *
 * @param peak by resource, the most that activities hold of it at once
 */
public record VerifiedSchedule(Schedule schedule, IntToLongFunction peak) {}
