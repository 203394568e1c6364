package org.netzplan.worker.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;

class FootprintTest {
    private static ScheduleRequest withOrders(ScheduleRequest request, String componentOfPart) {
        List<Operation> routing = IntStream.range(0, 5)
                .mapToObj(step -> Operation.newBuilder()
                        .setId("step-" + step)
                        .setPerUnit(1)
                        .setDemands(Map.of("m" + step, 1))
                        .build())
                .toList();
        request.setProducts(List.of(product("whole", "part", routing), product("part", componentOfPart, routing)));
        request.setOrders(IntStream.range(0, 20)
                .mapToObj(number -> Order.newBuilder()
                        .setId("order-with-a-rather-long-name-" + number)
                        .setProduct("whole")
                        .build())
                .toList());
        return request;
    }

    private static Product product(String id, String component, List<Operation> routing) {
        return Product.newBuilder()
                .setId(id)
                .setRouting(routing)
                .setComponents(
                        component == null
                                ? List.of()
                                : List.of(Component.newBuilder()
                                        .setProduct(component)
                                        .build()))
                .build();
    }

    /** The requests of the warm-up serve as samples, which also shows that they are valid. */
    @ParameterizedTest
    @EnumSource
    void theEventIsNoSmallerThanJudgedAndNotMuchLarger(Exercise exercise) throws IOException {
        ScheduleRequest request = withOrders(exercise.request(1), null);
        request.getOptions().setTimeLimitMs(null);
        request.getOptions().setEffort(1L);
        ScheduleEvent event = new Planner().plan(request);
        assertThat(event.getStatus()).as("%s", event.getErrors()).isEqualTo(Status.SCHEDULED);
        for (int version = 1; version <= MessageType.LATEST; version++) {
            long size = Codec.singleObject(MessageType.EVENT).encode(event, version).length;
            assertThat(new Footprint(request, 0, version).leastEventBytes())
                    .isBetween(size * (version == 1 ? 75 : 40) / 100, size);
        }
    }

    @Test
    void aCyclicBillIsLeftToThePlanner() {
        ScheduleRequest request = withOrders(Exercise.LAGS.request(1), "whole");
        assertThat(new Footprint(request, 0, 1).isPastTheLimits()).isTrue();
    }
}
