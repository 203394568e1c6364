package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

class WorkCalendarTest {
    @Test
    void findsARareLongStretchFromEitherSide() {
        for (int rare : new int[] {0, 63, 64, 127, 199}) {
            long[] opens = IntStream.range(0, 200).mapToLong(day -> 24L * day).toArray();
            long[] closes = Arrays.stream(opens).map(open -> open + 8).toArray();
            closes[rare] += 2;
            WorkCalendar calendar = new WorkCalendar(opens, closes);
            assertThat(calendar.nextStretch(-5, 9)).isEqualTo(24L * rare);
            assertThat(calendar.previousStretch(9999, 9)).isEqualTo(24L * rare + 1);
            assertThat(calendar.nextStretch(24L * rare + 2, 9)).isEqualTo(NEVER);
            assertThat(calendar.previousStretch(24L * rare - 1, 9)).isEqualTo(-NEVER);
        }
    }
}
