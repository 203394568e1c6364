package org.netzplan.engine.internal.api.terms;

/** So much of a resource, 0 or more. */
public record Demand(int resource, int amount) {}
