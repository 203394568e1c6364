package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.TimelineUnit;

/** The lags of a transfer lot allow exactly the starts at which a unit-by-unit simulation never runs out of parts. */
class TransferLotTest {
    /** The simulation counts in tenths of a time unit, and component quantities in quarters. */
    private static final int TICKS = 10;

    private static final int QUARTERS = 4;

    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void lagsAgreeWithTheSimulation(@ForAll long seed) throws InvalidRequestException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> machines = List.of("always", "early", "late");
        Operation make = operation(
                "make", random.nextInt(25) / 10.0, random.nextInt(13) / 10.0, machines.get(random.nextInt(3)));
        Operation use = operation(
                "use", random.nextInt(45) / 10.0, (1 + random.nextInt(15)) / 10.0, machines.get(random.nextInt(3)));
        make.setTransferLot(1L + random.nextInt(5));
        make.setMinWait(random.nextInt(3) == 0 ? random.nextInt(4) : 0);
        make.setMaxWait(random.nextInt(3) == 0 ? Long.valueOf(make.getMinWait() + random.nextInt(20)) : null);
        make.setPausable(random.nextInt(5) > 0);
        use.setPausable(random.nextInt(5) > 0);
        int quarters = random.nextBoolean() ? QUARTERS : 1 + random.nextInt(12);
        int quantity = 1 + random.nextInt(9);
        ScheduleRequest request = request(
                berlin("2027-03-26T00:00", TimelineUnit.HOURS),
                calendar("early", Samples.EVERY_DAY, "02:00", "14:00"),
                calendar("late", Samples.WEEKDAYS, "09:00", "01:00"),
                resource("always", 2, null),
                resource("early", 2, "early"),
                resource("late", 2, "late"),
                product("part", make),
                product("whole", new Component("part", quarters / (double) QUARTERS), use),
                order("o", "whole", quantity));
        ScheduleRequest network = Requests.expand(request);
        BruteForce withLags = new BruteForce(network);
        BruteForce withoutLags = new BruteForce(with(Requests.expand(request), free -> free.setLags(List.of())));
        NaiveHours hours = new NaiveHours(request);
        for (long makeStart = 3; makeStart < 24; makeStart += 4) {
            for (long useStart = 0; useStart < 90; useStart++) {
                if (withoutLags.valueOf(makeStart, useStart) != BruteForce.NONE) {
                    assertThat(withLags.valueOf(makeStart, useStart) != BruteForce.NONE)
                            .as("starts %d and %d in %s", makeStart, useStart, request)
                            .isEqualTo(flows(
                                    new Run(make, makeStart, hours),
                                    new Run(use, useStart, hours),
                                    quantity,
                                    quarters));
                }
            }
        }
    }

    private static boolean flows(Run make, Run use, int quantity, int quarters) {
        int parts = (quantity * quarters + QUARTERS - 1) / QUARTERS;
        Operation rule = make.operation();
        long lot = rule.getPerUnit() == 0 ? parts : rule.getTransferLot();
        int handedOver = 0;
        for (int unit = 0; unit < quantity; unit++) {
            while (handedOver * QUARTERS < (unit + 1) * quarters) {
                handedOver = (int) Math.min(parts, handedOver + lot);
                long wait = Math.floorDiv(use.begins(unit) - make.hasMade(handedOver), TICKS);
                if (wait < rule.getMinWait() || (rule.getMaxWait() != null && wait > rule.getMaxWait())) {
                    return false;
                }
            }
        }
        return true;
    }

    private record Run(Operation operation, long start, NaiveHours hours) {
        long begins(int unit) {
            return tickAfter(work(unit));
        }

        long hasMade(int units) {
            return work(units) == 0 ? start * TICKS : tickAfter(work(units) - 1) + 1;
        }

        private long work(int units) {
            return Math.round((operation.getSetup() + units * operation.getPerUnit()) * TICKS);
        }

        /** The open tick that has so many open ticks before it. */
        private long tickAfter(long work) {
            long left = work;
            for (long time = start; ; time++) {
                if (hours.allOpen(operation.getDemands(), time)) {
                    if (left < TICKS) {
                        return time * TICKS + left;
                    }
                    left -= TICKS;
                }
            }
        }
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void oneLagStandsForManyLots(@ForAll long seed) throws InvalidRequestException {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        long quantity = 1L + random.nextInt(500);
        long hundredths = 1L + random.nextInt(400);
        long lot = 1L + random.nextInt(9);
        long makeTime = 1L + random.nextInt(100);
        long useTime = Math.max(1, makeTime * hundredths / 100 + random.nextInt(-1, 2));
        long parts = (quantity * hundredths + 99) / 100;
        long[] leads = LongStream.iterate(0, before -> before < parts, before -> before + lot)
                .map(before -> Math.min(parts, before + lot) * makeTime - before * 100 / hundredths * useTime)
                .toArray();
        Operation make = with(operation("make", 0, (double) makeTime), step -> step.setTransferLot(lot));
        make.setMaxWait(0L);
        List<Lag> lags = Requests.expand(request(
                        product("part", make),
                        product("whole", new Component("part", (double) hundredths / 100), operation("use", 0, (double)
                                useTime)),
                        order("o", "whole", quantity)))
                .getLags();
        assertThat(lags)
                .extracting(Lag::getMin, Lag::getMax)
                .containsExactly(tuple(
                        Arrays.stream(leads).max().orElseThrow(),
                        Arrays.stream(leads).min().orElseThrow()));
    }

    @Test
    void theNextOperationStartsAsEarlyAsTheShortLastLotAllows() {
        Operation turn = with(operation("turn", 10, 4), step -> step.setTransferLot(5L));
        Schedule schedule = schedule(request(product("p", turn, operation("drill", 3, 1)), order("o", "p", 12)));
        // The last two parts are ready at 58, and are needed 3 + 10 after the start.
        assertThat(entry(schedule, "o/p/drill").getStart()).isEqualTo(45);
    }

    @Test
    void aBillionLotsTakeOneLag() throws InvalidRequestException {
        Operation stamp = with(operation("stamp", 0, 2), step -> step.setTransferLot(1L));
        ScheduleRequest request = request(product("p", stamp, operation("pack", 0, 1)), order("o", "p", 1_000_000_000));
        assertThat(Requests.expand(request).getLags()).extracting(Lag::getMin).containsExactly(1_000_000_001L);
    }

    @Test
    void anOperationWithoutATimePerUnitWaitsForTheWholeBatch() {
        Operation turn = with(operation("turn", 0, 4), step -> step.setTransferLot(1L));
        Schedule schedule = schedule(request(product("p", turn, operation("harden", 60, 0)), order("o", "p", 10)));
        assertThat(entry(schedule, "o/p/harden").getStart()).isEqualTo(40);
    }
}
