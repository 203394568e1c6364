package org.netzplan.cli.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.file.SeekableByteArrayInput;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.MessageReader;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

/** Avro container files of requests, with any writer schema and codec. */
public final class AvroFile {
    private static final byte[] MAGIC = {'O', 'b', 'j', 1};
    private static final int SYNC_BYTES = 16;

    private final String file;
    private final Consumer<Entry> sink;
    private long count;

    private AvroFile(String file, Consumer<Entry> sink) {
        this.file = file;
        this.sink = sink;
    }

    /** A writer that the caller closes. */
    public static DataFileWriter<ScheduleRequest> create(OutputStream out) throws IOException {
        return new DataFileWriter<>(new SpecificDatumWriter<>(ScheduleRequest.class))
                .setCodec(CodecFactory.deflateCodec(CodecFactory.DEFAULT_DEFLATE_LEVEL))
                .create(ScheduleRequest.getClassSchema(), out);
    }

    static boolean isContainer(byte[] bytes) {
        return Arrays.equals(bytes, 0, Math.min(bytes.length, MAGIC.length), MAGIC, 0, MAGIC.length);
    }

    static void read(String file, byte[] bytes, Consumer<Entry> sink) {
        AvroFile avro = new AvroFile(file, sink);
        try {
            avro.readBlocks(bytes);
        } catch (BadInputException e) {
            sink.accept(Entry.unreadable(avro.count == 0 ? file : file + "#" + (avro.count + 1), file, e));
        }
    }

    private void readBlocks(byte[] bytes) throws BadInputException {
        MessageReader<ScheduleRequest> reader = MessageType.REQUEST.reader();
        // It reads from memory, so there is nothing to close.
        DataFileReader<ScheduleRequest> blocks =
                guarded(() -> new DataFileReader<>(new SeekableByteArrayInput(bytes), reader));
        int header = (int) blocks.previousSync();
        while (nextBlockFits(bytes, (int) blocks.previousSync()) && guarded(blocks::hasNext)) {
            long records = blocks.getBlockCount();
            ByteBuffer block = guarded(blocks::nextBlock);
            if (records > block.remaining()) {
                throw damaged("a block of " + block.remaining() + " bytes claims " + records + " records");
            }
            readRecords(block, records, reader, blocks.getSchema());
        }
        // Avro takes a cut-off block for the end of the file. A whole file ends in the marker that ends its header.
        if (blocks.previousSync() != bytes.length
                || !Arrays.equals(bytes, header - SYNC_BYTES, header, bytes, bytes.length - SYNC_BYTES, bytes.length)) {
            throw damaged("its last block is incomplete");
        } else if (count == 0) {
            throw new BadInputException(0, "the file holds no record");
        }
    }

    /** Avro would set aside as much memory as a block claims to need. */
    private static boolean nextBlockFits(byte[] bytes, int position) throws BadInputException {
        return position < bytes.length
                && guarded(() -> {
                    Decoder sizes = decoder(ByteBuffer.wrap(bytes, position, bytes.length - position));
                    return sizes.readLong() >= 0 && sizes.readLong() < bytes.length - position;
                });
    }

    private void readRecords(ByteBuffer block, long records, MessageReader<ScheduleRequest> reader, Schema writer)
            throws BadInputException {
        Decoder decoder = decoder(block);
        for (long i = 0; i < records; i++) {
            String place = file + ", record " + ++count;
            Problems problems = new Problems(place);
            try {
                ScheduleRequest request = reader.read(null, decoder);
                sink.accept(Entry.unplaced(request.getRequestId(), request, problems, place));
            } catch (MalformedMessageException e) {
                problems.add(e.path(), 0, e.getMessage());
                String id = e.requestId().isEmpty() ? file + "#" + count : e.requestId();
                sink.accept(Entry.unplaced(id, null, problems, place));
                long done = i + 1;
                decoder = done == records ? decoder : guarded(() -> after(done, block, writer));
            }
        }
    }

    private static Decoder after(long records, ByteBuffer block, Schema writer) throws IOException {
        Decoder decoder = decoder(block);
        for (long i = 0; i < records; i++) {
            GenericDatumReader.skip(writer, decoder);
        }
        return decoder;
    }

    private static Decoder decoder(ByteBuffer block) {
        return DecoderFactory.get()
                .binaryDecoder(block.array(), block.arrayOffset() + block.position(), block.remaining(), null);
    }

    /** Avro and its codecs fail in many ways on a damaged file, among them by believing a huge length. */
    private static <T> T guarded(Callable<T> step) throws BadInputException {
        try {
            return step.call();
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            throw damaged(Objects.toString(e.getMessage(), "it ends too early"));
        }
    }

    private static BadInputException damaged(String reason) {
        return new BadInputException(0, "the Avro file is truncated or damaged: " + reason);
    }
}
