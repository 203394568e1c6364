package org.netzplan.benchmarks.internal.projects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/**
 * Makes a seeded plant out of a {@link FactoryGenerator factory}. Its work centres become pools of machines, of which
 * some break down once. Lathes, mills and booths need changeovers, a mill can stand in for a lathe, and metal and paint
 * are delivered each week. The machinists stay one crew.
 */
public final class PlantGenerator {
    private static final List<String> METALS = List.of("steel", "brass", "iron", "bronze");
    private static final List<String> COLOURS = List.of("grey", "blue", "red");
    private static final Map<String, List<String>> FAMILIES = Map.of("lathe", METALS, "mill", METALS, "booth", COLOURS);
    private static final String CREW = "machinists";
    private static final long WEEK = 7 * 24 * 60;

    private final Dice dice;
    private final ScheduleRequest plant;
    private final long weeks;
    private final Map<String, Product> products = new HashMap<>();
    private final Map<String, Double> needs = new TreeMap<>();

    private PlantGenerator(long seed, int orders, int pace) {
        dice = new Dice(seed);
        plant = FactoryGenerator.crowded(seed, orders, pace);
        plant.setRequestId("plant-" + seed);
        weeks = Math.max(1, 3L * pace / 50);
    }

    /** The orders take the time that {@code pace} of them take in a factory, on as many machines as that needs. */
    public static ScheduleRequest generate(long seed, int orders, int pace) {
        return new PlantGenerator(seed, orders, pace).request();
    }

    private ScheduleRequest request() {
        plant.getProducts().forEach(this::equip);
        // A product that nobody ordered still names its materials.
        plant.getProducts().forEach(product -> addNeeds(product.getId(), 0));
        plant.getOrders().forEach(order -> addNeeds(order.getProduct(), (double) order.getQuantity()));
        plant.setMaterials(needs.entrySet().stream()
                .map(need -> material(need.getKey(), need.getValue()))
                .toList());
        List<Resource> resources = new ArrayList<>();
        List<Pool> pools = new ArrayList<>();
        for (Resource centre : plant.getResources()) {
            if (centre.getId().equals(CREW)) {
                resources.add(centre);
            } else {
                List<Resource> machines = IntStream.rangeClosed(1, centre.getCapacity())
                        .mapToObj(number -> machine(centre, number))
                        .toList();
                resources.addAll(machines);
                pools.add(new Pool(
                        centre.getId(), machines.stream().map(Resource::getId).toList()));
            }
        }
        plant.setResources(resources);
        plant.setPools(pools);
        return plant;
    }

    private void equip(Product product) {
        products.put(product.getId(), product);
        String metal = dice.pick(METALS);
        String colour = dice.pick(COLOURS);
        for (Operation operation : product.getRouting()) {
            operation.setFamily(product.getComponents().isEmpty() ? metal : colour);
            switch (operation.getId()) {
                case "cut" -> operation.setConsumes(Map.of(metal, dice.count(1, 8) / 4.0));
                case "paint" -> operation.setConsumes(Map.of(colour, 0.5));
                case "turn" ->
                    operation.setAlternatives(List.of(Alternative.newBuilder()
                            .setId("milled")
                            .setPerUnit(Math.rint(operation.getPerUnit() * 14) / 10)
                            .setDemands(Map.of("mill", 1, CREW, 1))
                            .build()));
                default -> {}
            }
        }
    }

    private void addNeeds(String id, double quantity) {
        Product product = Objects.requireNonNull(products.get(id));
        product.getComponents().forEach(part -> addNeeds(part.getProduct(), quantity * part.getQuantity()));
        for (Operation operation : product.getRouting()) {
            Fields.map(operation.getConsumes())
                    .forEach((material, each) -> needs.merge(material, quantity * each, Double::sum));
        }
    }

    /** Each week brings a tenth more than the mean need, so a busy week can run short. */
    private Material material(String id, double need) {
        double weekly = Math.ceil(1.1 * need / (double) weeks);
        return new Material(
                id,
                weekly,
                LongStream.range(1, weeks)
                        .mapToObj(week -> new Receipt(week * WEEK, weekly))
                        .toList());
    }

    private Resource machine(Resource centre, int number) {
        Resource machine = Resource.newBuilder(centre)
                .setId(centre.getId() + "-" + number)
                .setCapacity(1)
                .build();
        List<String> families = FAMILIES.get(centre.getId());
        if (families != null) {
            List<Changeover> changeovers = new ArrayList<>();
            for (String from : families) {
                families.stream()
                        .filter(to -> !to.equals(from))
                        .forEach(to -> changeovers.add(new Changeover(from, to, dice.time(5, 40))));
            }
            machine.setChangeovers(changeovers);
            machine.setInitialFamily(dice.pick(families));
        }
        if (dice.chance(25)) {
            long from = dice.time(0, weeks * WEEK);
            machine.setDowntimes(List.of(new Interval(from, from + dice.time(120, 1_440))));
        }
        return machine;
    }
}
