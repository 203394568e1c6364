package org.netzplan.worker.internal.backlog;

import java.util.function.BooleanSupplier;

/**
 * Why a ticket cannot be solved now. It waits without a thread.
 *
 * @param over asked often, by the Kafka thread and under the backlog's lock, so it must not block
 */
public record Wait(Standing.Step step, BooleanSupplier over) implements TicketResult {}
