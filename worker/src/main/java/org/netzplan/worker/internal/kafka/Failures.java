package org.netzplan.worker.internal.kafka;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidTxnTimeoutException;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** Sorts Kafka's errors. */
final class Failures {
    private static final List<Class<? extends Throwable>> FATAL = List.of(
            AuthenticationException.class,
            AuthorizationException.class,
            UnsupportedVersionException.class,
            InvalidRecordException.class,
            InvalidTxnTimeoutException.class,
            ConfigException.class);

    private Failures() {}

    /** Whether only an operator can mend it. A fenced producer is not that: a new one takes its place. */
    static boolean isFatal(Throwable failure) {
        return FATAL.stream().anyMatch(type -> has(failure, type));
    }

    static boolean has(Throwable failure, Class<? extends Throwable> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(type::isInstance);
    }
}
