package org.netzplan.planner.internal.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Decimals;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Receipt;

/** The materials of a request, by their position in an {@link IdOrder}. */
public final class Materials {
    /** So much of a material, more than 0. */
    public record Portion(int material, BigDecimal amount) {}

    /** So much arrives at a time. */
    public record Delivery(long at, BigDecimal amount) {}

    /**
     * A material.
     *
     * @param deliveries in the order of time
     */
    public record Store(String id, BigDecimal stock, List<Delivery> deliveries) {
        /** All that there ever is. */
        public BigDecimal supply() {
            return deliveries.stream().map(Delivery::amount).reduce(stock, BigDecimal::add);
        }
    }

    public final int count;

    private final Map<String, Integer> index;
    private final Store[] stores;

    Materials(List<Material> source, IdOrder order, Clock clock, Errors errors, Cancellation cancellation) {
        count = source.size();
        index = new HashMap<>();
        stores = new Store[count];
        int[] positions =
                IdOrder.inverse(order.of(count, place -> source.get(place).getId()), count);
        for (int place = 0; place < count; place++) {
            Material material = source.get(place);
            errors.at("materials", place);
            errors.define(index, material.getId(), positions[place]);
            BigDecimal stock = Decimals.read(material.getStock(), "stock", errors);
            stores[positions[place]] = new Store(material.getId(), stock, deliveries(material, clock, errors));
            cancellation.spend(2 + 2L * material.getReceipts().size());
        }
    }

    private Materials(Materials other) {
        count = other.count;
        index = other.index;
        stores = other.stores.clone();
    }

    /** The same with more of one in stock. */
    public Materials withMore(int material, BigDecimal more) {
        Materials richer = new Materials(this);
        Store store = stores[material];
        richer.stores[material] = new Store(store.id(), store.stock().add(more), store.deliveries());
        return richer;
    }

    private static List<Delivery> deliveries(Material material, Clock clock, Errors errors) {
        String path = errors.path() + ".receipts";
        List<Delivery> deliveries = new ArrayList<>();
        for (Receipt receipt : material.getReceipts()) {
            errors.at(path, deliveries.size());
            deliveries.add(new Delivery(
                    clock.time(receipt.getAt(), Clock.Use.EARLIEST, "at", errors),
                    Decimals.read(receipt.getAmount(), "amount", errors)));
        }
        deliveries.sort(Comparator.comparingLong(Delivery::at).thenComparing(Delivery::amount));
        return deliveries;
    }

    /** In the order of the materials. Errors are at the field {@code consumes} of the present element. */
    public List<Portion> portions(@Nullable Map<String, Double> consumes, Errors errors) {
        if (consumes == null) {
            return List.of();
        }
        List<Portion> portions = new ArrayList<>();
        consumes.forEach((id, given) -> {
            String field = "consumes." + SafeText.shorten(id, 80);
            BigDecimal amount = Decimals.read(given, field, errors);
            if (find(id) < 0) {
                errors.unknown(field, id, "material", index.keySet());
            } else if (amount.signum() > 0) {
                portions.add(new Portion(find(id), amount));
            }
        });
        portions.sort(Comparator.comparingInt(Portion::material));
        return portions;
    }

    /** As a message gives them, or null for none. */
    public @Nullable Map<String, Double> byId(List<Portion> portions) {
        if (portions.isEmpty()) {
            return null;
        }
        Map<String, Double> amounts = new LinkedHashMap<>();
        portions.forEach(
                portion -> amounts.put(id(portion.material()), portion.amount().doubleValue()));
        return amounts;
    }

    /** When the last of any material arrives, or {@link Long#MIN_VALUE}. */
    public long lastDelivery() {
        return Arrays.stream(stores)
                .flatMap(store -> store.deliveries().stream())
                .mapToLong(Delivery::at)
                .max()
                .orElse(Long.MIN_VALUE);
    }

    public Store get(int material) {
        return stores[material];
    }

    public String id(int material) {
        return stores[material].id();
    }

    /** The position of an id, or -1. */
    public int find(String id) {
        return index.getOrDefault(id, -1);
    }
}
