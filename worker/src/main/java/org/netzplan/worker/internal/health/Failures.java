package org.netzplan.worker.internal.health;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.InvalidTxnTimeoutException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** Sorts Kafka's errors. */
public final class Failures {
    private static final List<Class<? extends Throwable>> FATAL = List.of(
            AuthenticationException.class,
            AuthorizationException.class,
            UnsupportedVersionException.class,
            InvalidRecordException.class,
            InvalidTxnTimeoutException.class,
            ConfigException.class);

    private Failures() {}

    /** Whether only an operator can mend it. A fenced producer is not that: a new one takes its place. */
    public static boolean isFatal(Throwable failure) {
        return FATAL.stream().anyMatch(type -> has(failure, type));
    }

    /** Whether a failure at the start may pass: the broker, its name in DNS or its peers are not there yet. */
    public static boolean mayPass(Throwable failure) {
        return has(failure, RetriableException.class)
                || has(failure, InvalidReplicationFactorException.class)
                || causes(failure)
                        .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("No resolvable bootstrap"));
    }

    public static boolean has(Throwable failure, Class<? extends Throwable> type) {
        return causes(failure).anyMatch(type::isInstance);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
