package org.netzplan.benchmarks.internal.rules;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Receipt;

/**
 * A material. Its level can be lowest only just before a receipt or at the very end.
 *
 * @param before for each of those times, all that the work which starts before it may take together
 */
public record RestatedSupply(String id, NavigableMap<Long, BigDecimal> before) {
    static RestatedSupply of(Material material) {
        NavigableMap<Long, BigDecimal> before = new TreeMap<>();
        BigDecimal stock = BigDecimal.valueOf(material.getStock());
        before.put(OpenTime.NEVER, stock);
        material.getReceipts().forEach(receipt -> before.put((Long) receipt.getAt(), stock));
        for (Receipt receipt : material.getReceipts()) {
            before.tailMap((Long) receipt.getAt(), false)
                    .replaceAll((time, sum) -> sum.add(BigDecimal.valueOf(receipt.getAmount())));
        }
        return new RestatedSupply(material.getId(), before);
    }
}
