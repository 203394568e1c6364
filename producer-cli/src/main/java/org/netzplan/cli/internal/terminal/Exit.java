package org.netzplan.cli.internal.terminal;

import org.netzplan.schemas.Status;

/** The exit statuses. */
public final class Exit {
    public static final int OK = 0;
    public static final int FAILURE = 1;
    public static final int REJECTED = 2;
    public static final int NO_SCHEDULE = 3;

    public static final String HELP = "%nExit status: 0 all scheduled, 1 a failure, 2 bad usage or a rejected request,"
            + " 3 infeasible or unresolved.";

    private Exit() {}

    public static int of(Status status) {
        return switch (status) {
            case SCHEDULED -> OK;
            case REJECTED -> REJECTED;
            case INFEASIBLE, UNRESOLVED -> NO_SCHEDULE;
            case UNKNOWN -> FAILURE;
        };
    }

    /** In a batch a failure outweighs a rejection, which outweighs a project without a schedule. */
    public static int worse(int a, int b) {
        return a == OK || b == OK ? Math.max(a, b) : Math.min(a, b);
    }
}
