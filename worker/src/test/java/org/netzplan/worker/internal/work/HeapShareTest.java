package org.netzplan.worker.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.TrustedClasses;

class HeapShareTest {
    static {
        TrustedClasses.register();
    }

    private final HeapShare heap = new HeapShare(512 << 20);

    @Test
    void theLargestRequestsRunOneAtATimeWhileSmallOnesPass() {
        int largest = heap.need(Limits.RECORD_BYTES);
        assertThat(heap.tryTake(largest)).isTrue();
        assertThat(heap.tryTake(largest)).isFalse();
        assertThat(heap.tryTake(heap.need(10_000))).isTrue();
        assertThatThrownBy(() -> heap.take(largest, () -> true)).isInstanceOf(CancellationException.class);
    }

    @Test
    void aShortRequestWhoseOrdersExplodeCountsAsLarge() {
        Component itself = Component.newBuilder().setProduct("p").build();
        ScheduleRequest request = ScheduleRequest.newBuilder()
                .setRequestId("r")
                .setProducts(List.of(Product.newBuilder()
                        .setId("p")
                        .setComponents(List.of(itself, itself))
                        .build()))
                .setOrders(List.of(Order.newBuilder().setId("o").setProduct("p").build()))
                .build();
        assertThat(heap.need(50, request)).isEqualTo(heap.need(Limits.RECORD_BYTES));
    }
}
