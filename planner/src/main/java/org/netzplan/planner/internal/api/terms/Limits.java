package org.netzplan.planner.internal.api.terms;

import org.netzplan.engine.internal.api.terms.Settings;

/** What a request may hold. Anything past these is rejected. */
public final class Limits {
    /** Operations of orders count. */
    public static final int ACTIVITIES = 50_000;
    /** Lags from routings count. */
    public static final int LAGS = 1_000_000;

    public static final int RESOURCES = 1_000;
    public static final int POOLS = 1_000;
    /** The pools that one way of an activity demands. */
    public static final int POOLS_OF_A_WAY = 12;
    /** Of one activity or operation. */
    public static final int ALTERNATIVES = 1_000;
    /** Own ways and alternatives, of all activities and operations. */
    public static final int WAYS = 1_000_000;

    public static final int MATERIALS = 100_000;
    /** Of all resources. */
    public static final int CHANGEOVERS = 1_000_000;
    /** The size of any duration, lag, point in time, quantity or weight. */
    public static final long TIME = 1_000_000_000_000L;

    public static final int RECORD_BYTES = 16 * 1024 * 1024;
    public static final long DEFAULT_EFFORT = Settings.DEFAULT_EFFORT;
    public static final long EFFORT = 1_000_000_000;
    public static final long TIME_LIMIT_MS = TIME;

    /** The lines of bills of materials that all orders run through. */
    public static final int BILL_LINES = 1_000_000;
    /** The demands and consumptions in all ways of all operations of all orders. */
    public static final int ORDER_DEMANDS = 2_000_000;

    public static final int OPERATION_ID_LENGTH = 1_000;

    /** How far calendars are followed. */
    public static final int CALENDAR_YEARS = 400;
    /** The stretches of working time in that span, over all calendars and their combinations. */
    public static final int STRETCHES = 4_000_000;

    /** The errors that one event lists. */
    public static final int ERRORS = 100;
    /** The warnings that one event lists. */
    public static final int WARNINGS = 1_000;
    /** The characters of a path or a message in an event. */
    public static final int TEXT_LENGTH = 2_000;

    private Limits() {}
}
