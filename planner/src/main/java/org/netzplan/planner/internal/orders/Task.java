package org.netzplan.planner.internal.orders;

import java.math.BigDecimal;

/** An operation of an order: one step of a routing for a whole batch. */
record Task(String id, Catalogue.Step step, long quantity) {
    /** Its working time before rounding. */
    BigDecimal work() {
        return step.workFor(BigDecimal.valueOf(quantity));
    }
}
