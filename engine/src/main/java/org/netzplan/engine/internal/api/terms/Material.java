package org.netzplan.engine.internal.api.terms;

import java.util.List;

/**
 * Something that is used up, in whole units. The level never falls below 0, and a receipt serves what starts at its
 * time. All supply and all consumption of a material add up to less than 2^61.
 *
 * @param stock on hand before anything starts
 * @param receipts in any order
 */
public record Material(long stock, List<Receipt> receipts) {
    public record Receipt(long at, long amount) {}
}
