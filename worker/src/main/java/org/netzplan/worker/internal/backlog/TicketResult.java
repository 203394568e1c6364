package org.netzplan.worker.internal.backlog;

/** What came of a thread's go at a ticket. */
public sealed interface TicketResult permits Reply, Wait {}
