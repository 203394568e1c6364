package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

class CodecTest {
    private final Codec<ScheduleRequest> singleObject = Codec.singleObject(MessageType.REQUEST);
    private final Codec<ScheduleRequest> raw = new Codec<>(MessageType.REQUEST, Framing.RAW, null, "requests");

    @Test
    void singleObjectIsAvrosOwnEncoding() throws IOException {
        ScheduleRequest request = Samples.request();
        assertThat(ScheduleRequest.fromByteBuffer(ByteBuffer.wrap(singleObject.encode(request))))
                .isEqualTo(request);
    }

    @Test
    void rawMayStartWithAZeroByteAndIsNeverGuessed() throws IOException {
        ScheduleRequest request = Samples.request();
        request.setRequestId("");
        byte[] bytes = raw.encode(request);
        assertThat(bytes[0]).isZero();
        assertThat(raw.decode(bytes)).isEqualTo(request);
        assertThatThrownBy(() -> singleObject.decode(bytes)).isInstanceOf(MalformedMessageException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "'', empty", "c3, truncated", "c3010203, truncated", "c301010203040506070800, unknown schema",
        "7b2261223a317d, looks like JSON", "0000000001, --schema-registry-url", "4f626a01, container file",
                "ffff, not Avro"
    })
    void namesWhyARecordIsNoRequest(String hex, String cause) {
        assertThatThrownBy(() -> singleObject.decode(HexFormat.of().parseHex(hex)))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void namesANullValue() {
        assertThatThrownBy(() -> singleObject.decode(null)).hasMessageContaining("null");
    }

    @Test
    void everyCutIsCalledTruncated() throws IOException {
        byte[] whole = singleObject.encode(Samples.request());
        for (int length = 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> singleObject.decode(cut))
                    .isInstanceOf(MalformedMessageException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @Test
    void refusesBytesAfterTheMessage() throws IOException {
        ScheduleRequest request = Samples.request();
        byte[] whole = singleObject.encode(request);
        assertThatThrownBy(() -> singleObject.decode(Arrays.copyOf(whole, whole.length + 1)))
                .isInstanceOfSatisfying(MalformedMessageException.class, fault -> assertThat(fault.requestId())
                        .isEqualTo(request.getRequestId()))
                .hasMessageContaining("left over");
    }

    @Test
    void aRegistryGoesWithConfluentFramingOnly() {
        assertThat(Framing.parse("Single_Object")).isEqualTo(Framing.SINGLE_OBJECT);
        assertThatThrownBy(() -> new Codec<>(MessageType.EVENT, Framing.CONFLUENT, null, "events"))
                .hasMessageContaining("--schema-registry-url");
    }
}
