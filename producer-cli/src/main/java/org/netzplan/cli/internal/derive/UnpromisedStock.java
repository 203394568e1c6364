package org.netzplan.cli.internal.derive;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.ScheduleRequest;

/** The stock and the receipts of a material, from which amounts are promised away. */
final class UnpromisedStock {
    private record Lot(long at, Receipt receipt) {}

    private final Material material;
    private final Receipt stock;
    private final Deque<Lot> coming;

    UnpromisedStock(Material material, ScheduleRequest request) throws InvalidRequestException {
        this.material = material;
        stock = new Receipt(0L, material.getStock());
        List<Lot> lots = new ArrayList<>(List.of(new Lot(Long.MIN_VALUE, stock)));
        for (Receipt receipt : material.getReceipts()) {
            lots.add(new Lot(Requests.time(request, receipt.getAt(), true), receipt));
        }
        lots.sort(Comparator.comparingLong(Lot::at));
        coming = new ArrayDeque<>(lots);
    }

    /**
     * Takes each need from the latest lots that are there in time, which leaves the most for other work at every time.
     *
     * @param needs amounts by time, in its order
     * @return what was not there in time. It is taken from the next lots, as far as there are any
     */
    BigDecimal promise(Map<Long, BigDecimal> needs) {
        Deque<Lot> arrived = new ArrayDeque<>();
        BigDecimal uncovered = BigDecimal.ZERO;
        for (Map.Entry<Long, BigDecimal> need : needs.entrySet()) {
            while (!coming.isEmpty() && coming.element().at() <= need.getKey()) {
                arrived.push(coming.remove());
            }
            BigDecimal rest = draw(need.getValue(), arrived);
            uncovered = uncovered.add(rest);
            draw(rest, coming);
        }
        material.setStock(stock.getAmount());
        material.setReceipts(material.getReceipts().stream()
                .filter(receipt -> receipt.getAmount() > 0)
                .toList());
        return uncovered;
    }

    /** Empties lots from the head on, and returns what is still needed. */
    private static BigDecimal draw(BigDecimal amount, Deque<Lot> lots) {
        BigDecimal rest = amount;
        while (rest.signum() > 0 && !lots.isEmpty()) {
            Receipt lot = lots.element().receipt();
            BigDecimal left = BigDecimal.valueOf(lot.getAmount()).subtract(rest);
            lot.setAmount(left.max(BigDecimal.ZERO).doubleValue());
            rest = left.negate().max(BigDecimal.ZERO);
            if (left.signum() <= 0) {
                lots.remove();
            }
        }
        return rest;
    }
}
