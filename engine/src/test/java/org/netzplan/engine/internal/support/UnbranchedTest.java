package org.netzplan.engine.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class UnbranchedTest {
    private static final long FAR = Long.MAX_VALUE / 2;

    @Property(seed = "1")
    void agreesWithMath(
            @ForAll @LongRange(min = -FAR, max = FAR) long one, @ForAll @LongRange(min = -FAR, max = FAR) long other) {
        assertThat(Unbranched.max(one, other)).isEqualTo(Math.max(one, other));
        assertThat(Unbranched.min(one, other)).isEqualTo(Math.min(one, other));
    }
}
