package org.netzplan.cli.internal;

import org.netzplan.schemas.Status;

/** The exit statuses. */
final class Exit {
    static final int OK = 0;
    static final int FAILURE = 1;
    static final int REJECTED = 2;
    static final int NO_SCHEDULE = 3;

    static final String HELP = "%nExit status: 0 all scheduled, 1 a failure, 2 bad usage or a rejected request,"
            + " 3 infeasible or unresolved.";

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case SCHEDULED -> OK;
            case REJECTED -> REJECTED;
            case INFEASIBLE, UNRESOLVED -> NO_SCHEDULE;
            case UNKNOWN -> FAILURE;
        };
    }

    /** In a batch a failure outweighs a rejection, which outweighs a project without a schedule. */
    static int worse(int a, int b) {
        return a == OK || b == OK ? Math.max(a, b) : Math.min(a, b);
    }
}
