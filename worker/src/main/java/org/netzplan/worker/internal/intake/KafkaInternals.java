package org.netzplan.worker.internal.intake;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Iterator;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.internals.AbstractFetch;
import org.apache.kafka.clients.consumer.internals.AsyncKafkaConsumer;
import org.apache.kafka.clients.consumer.internals.ClassicKafkaConsumer;
import org.apache.kafka.clients.consumer.internals.CompletedFetch;
import org.apache.kafka.clients.consumer.internals.FetchBuffer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.internal.DefaultRecord;
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.apache.kafka.common.utils.internals.CloseableIterator;
import org.jspecify.annotations.Nullable;

/**
 * All that the worker needs of the consumer's private parts. The consumer allocates whatever size a compressed record
 * claims, before any deserializer or interceptor sees it, and no setting bounds that. So the worker unpacks batches for
 * it. Fetching, checksums, aborted transactions and positions remain the consumer's.
 *
 * <p>It fits the kafka-clients that ship with the worker. With one that it does not fit, the worker fails at its start.
 */
final class KafkaInternals {
    private static final Field PARTITION = field(CompletedFetch.class, "partition");
    private static final Field POSITION = field(CompletedFetch.class, "nextFetchOffset");
    private static final Field BATCHES = field(CompletedFetch.class, "batches");
    private static final Constructor<DefaultRecord> RECORD = reflect(() -> {
        Constructor<DefaultRecord> constructor = DefaultRecord.class.getDeclaredConstructor(
                int.class,
                byte.class,
                long.class,
                long.class,
                int.class,
                ByteBuffer.class,
                ByteBuffer.class,
                Header[].class);
        constructor.setAccessible(true);
        return constructor;
    });

    /** Called by the polling thread for each committed batch that the consumer comes to. */
    interface Unpacker {
        /** The batch's records from {@code position} on, which may lie inside it. */
        CloseableIterator<Record> unpack(
                TopicPartition partition, long position, DefaultRecordBatch batch, BufferSupplier buffers);
    }

    private KafkaInternals() {}

    /** Call it before the consumer subscribes. */
    static void install(KafkaConsumer<byte[], byte[]> consumer, Unpacker unpacker) {
        reflect(() -> {
            Object delegate = field(KafkaConsumer.class, "delegate").get(consumer);
            Object buffer = delegate instanceof AsyncKafkaConsumer
                    ? field(AsyncKafkaConsumer.class, "fetchBuffer").get(delegate)
                    : field(AbstractFetch.class, "fetchBuffer")
                            .get(field(ClassicKafkaConsumer.class, "fetcher").get(delegate));
            field(FetchBuffer.class, "completedFetches").set(buffer, new Arrivals(unpacker));
            return buffer;
        });
    }

    static Record record(
            int bytes, long offset, long timestamp, byte @Nullable [] key, byte @Nullable [] value, Header[] headers) {
        return reflect(() -> RECORD.newInstance(
                bytes, (byte) 0, offset, timestamp, RecordBatch.NO_SEQUENCE, wrap(key), wrap(value), headers));
    }

    /** The consumer's queue of fetched data, where each partition's batches are diverted as they come in. */
    @SuppressWarnings("serial")
    private static final class Arrivals extends ConcurrentLinkedQueue<CompletedFetch> {
        private final Unpacker unpacker;

        Arrivals(Unpacker unpacker) {
            this.unpacker = unpacker;
        }

        @Override
        public boolean addAll(Collection<? extends CompletedFetch> fetches) {
            fetches.forEach(this::add);
            return !fetches.isEmpty();
        }

        /** The fetch of a paused partition comes again and again. */
        @Override
        public boolean add(CompletedFetch fetch) {
            return reflect(() -> {
                if (BATCHES.get(fetch) instanceof Iterator<?> batches && !(batches instanceof Diverted)) {
                    BATCHES.set(fetch, new Diverted(fetch, batches, unpacker));
                }
                return super.add(fetch);
            });
        }
    }

    private record Diverted(CompletedFetch fetch, Iterator<?> batches, Unpacker unpacker) implements Iterator<Object> {
        @Override
        public boolean hasNext() {
            return batches.hasNext();
        }

        @Override
        public Object next() {
            Object next = batches.next();
            if (!(next instanceof DefaultRecordBatch batch) || batch.isControlBatch()) {
                return next;
            }
            InvocationHandler handler = (proxy, method, args) -> {
                if (method.getName().equals("streamingIterator")) {
                    return unpacker.unpack(
                            (TopicPartition) PARTITION.get(fetch), POSITION.getLong(fetch), batch, (BufferSupplier)
                                    args[0]);
                }
                try {
                    return method.invoke(batch, args);
                } catch (InvocationTargetException e) {
                    throw e.getTargetException();
                }
            };
            return Proxy.newProxyInstance(
                    RecordBatch.class.getClassLoader(), new Class<?>[] {RecordBatch.class}, handler);
        }
    }

    private static @Nullable ByteBuffer wrap(byte @Nullable [] bytes) {
        return bytes == null ? null : ByteBuffer.wrap(bytes);
    }

    private static Field field(Class<?> owner, String name) {
        return reflect(() -> {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field;
        });
    }

    private interface Reflection<T> {
        T get() throws ReflectiveOperationException;
    }

    private static <T> T reflect(Reflection<T> reflection) {
        try {
            return reflection.get();
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new LinkageError("This is not the kafka-clients jar that the worker ships with", e);
        }
    }
}
