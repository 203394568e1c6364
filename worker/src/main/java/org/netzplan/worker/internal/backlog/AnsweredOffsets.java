package org.netzplan.worker.internal.backlog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/**
 * Which offsets of a partition need no further event: all before some offset, and some spans beyond it.
 *
 * <p>The spans are committed as the offset's metadata: {@code netzplan:} and numbers in base 36 with commas between them.
 * The first is the offset itself, so that metadata which a tool has carried to another offset is not believed. Pairs
 * follow: how many offsets are open, and how many after them are answered.
 *
 * @param answered in rising order and apart from each other. The first starts at 0, and may be empty.
 */
public record AnsweredOffsets(List<Span> answered) {
    public static final AnsweredOffsets NONE = upTo(0);

    private static final String MARK = "netzplan:";
    private static final Pattern NUMBER = Pattern.compile("[0-9a-z]{1,11}");

    /** The offsets from {@code from} to before {@code to}. */
    record Span(long from, long to) {}

    public static AnsweredOffsets upTo(long offset) {
        return new AnsweredOffsets(List.of(new Span(0, offset)));
    }

    public static AnsweredOffsets of(OffsetAndMetadata committed) {
        long end = committed.offset();
        String start = MARK + digits(end) + ",";
        if (!committed.metadata().startsWith(start)) {
            return upTo(end);
        }
        List<String> numbers =
                List.of(committed.metadata().substring(start.length()).split(",", -1));
        List<Span> spans = new ArrayList<>();
        if (numbers.size() % 2 == 0 && numbers.stream().allMatch(NUMBER.asMatchPredicate())) {
            for (int at = 0; at < numbers.size(); at += 2) {
                long from = end + Long.parseLong(numbers.get(at), Character.MAX_RADIX);
                end = from + Long.parseLong(numbers.get(at + 1), Character.MAX_RADIX);
                spans.add(new Span(from, end));
            }
        }
        return upTo(committed.offset()).with(spans);
    }

    /** The first offset that may still need an event. */
    public long offset() {
        return answered.get(0).to;
    }

    public OffsetAndMetadata toCommit() {
        if (answered.size() == 1) {
            return new OffsetAndMetadata(offset());
        }
        StringBuilder metadata = new StringBuilder(MARK).append(digits(offset()));
        for (int at = 1; at < answered.size(); at++) {
            Span span = answered.get(at);
            metadata.append(',').append(digits(span.from - answered.get(at - 1).to));
            metadata.append(',').append(digits(span.to - span.from));
        }
        return new OffsetAndMetadata(offset(), metadata.toString());
    }

    boolean answers(long offset) {
        if (offset >= answered.get(answered.size() - 1).to) {
            return false;
        }
        int found = Collections.binarySearch(answered, new Span(offset, offset), Comparator.comparingLong(Span::from));
        return offset < answered.get(found >= 0 ? found : -found - 2).to;
    }

    AnsweredOffsets with(List<Span> more) {
        List<Span> all = new ArrayList<>(answered);
        all.addAll(more);
        all.sort(Comparator.comparingLong(Span::from));
        List<Span> merged = new ArrayList<>();
        Span last = all.get(0);
        for (Span span : all) {
            if (span.from <= last.to) {
                last = new Span(last.from, Math.max(last.to, span.to));
            } else if (span.from < span.to) {
                merged.add(last);
                last = span;
            }
        }
        merged.add(last);
        return new AnsweredOffsets(List.copyOf(merged));
    }

    private static String digits(long number) {
        return Long.toString(number, Character.MAX_RADIX);
    }
}
