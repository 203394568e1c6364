package org.netzplan.cli.internal.folder;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.NumberText;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.planner.internal.api.terms.Limits;

/** A cell of a table. What cannot be read from it is noted as an error, and the reader gets a stand-in. */
public final class TableCell {
    private static final Set<String> BLANK = Set.of("", "-", "\u2013", "\u2014", "NULL");
    private static final Set<String> YES = Set.of("1", "yes", "y", "true", "x", "ja", "wahr", "oui", "vrai", "si");
    private static final Set<String> NO = Set.of("0", "no", "n", "false", "nein", "falsch", "non", "faux");

    private static final Pattern PIECES = Pattern.compile("(?i)\\h*(pcs?|pieces?|units?|ea|nos|stk|st\u00fcck)\\.?$");

    final TableFile file;
    /** Of a length of time that names none itself. */
    final @Nullable SpanUnit unit;

    private final String text;
    private final Place place;

    TableCell(String text, Place place, @Nullable SpanUnit unit, TableFile file) {
        this.text = BLANK.contains(text) ? "" : Normalizer.normalize(text, Normalizer.Form.NFC);
        this.place = place;
        this.unit = unit;
        this.file = file;
    }

    public String text() {
        return text;
    }

    public Place place() {
        return place;
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Refuses it if it is blank, and says whether it is filled. */
    public boolean require(String what) {
        if (isBlank()) {
            refuse((place.heading().isEmpty() ? "the row lacks " : "the cell is empty: give ") + what);
        }
        return !isBlank();
    }

    /** A part of it, in the same place. */
    public TableCell part(String part) {
        return new TableCell(Names.trim(part), place, unit, file);
    }

    /** The filled parts between matches of a regular expression. */
    public List<TableCell> split(String separator) {
        return isBlank()
                ? List.of()
                : Arrays.stream(text.split(separator, -1))
                        .map(this::part)
                        .filter(part -> !part.isBlank())
                        .toList();
    }

    /** With the unit that another cell names, if its heading has none. */
    public TableCell in(TableCell named) {
        return unit != null || named.isBlank() ? this : new TableCell(text, place, SpanUnit.among(named.text), file);
    }

    /** Whether its heading names a unit of time. */
    public boolean isTimed() {
        return unit != null;
    }

    /** Its dates and lengths of time. */
    public CellTimes times() {
        return new CellTimes(this);
    }

    public boolean isNumber() {
        return NumberText.of(text) != null;
    }

    public BigDecimal number(BigDecimal ifBlank) {
        NumberText number = NumberText.of(PIECES.matcher(text).replaceFirst(""));
        if (number == null && !isBlank()) {
            refuse(quote(text) + " is not a number: write one such as 12 or 2.5");
        }
        return number == null ? ifBlank : bounded(file.findings.spelling.number(number, this));
    }

    /** A number above 0, or 1 if it is blank. */
    public BigDecimal factor() {
        BigDecimal factor = number(BigDecimal.ONE);
        if (factor.signum() <= 0) {
            refuse(quote(text) + " is too small: give more than 0");
            return BigDecimal.ONE;
        }
        return factor;
    }

    public long whole(long ifBlank) {
        BigDecimal number = number(BigDecimal.valueOf(ifBlank));
        if (number.stripTrailingZeros().scale() > 0) {
            NumberText written = NumberText.of(text);
            boolean doubtful = written != null && written.isAmbiguous();
            refuse(quote(text) + " is not a whole number: "
                    + (doubtful
                            ? "if that marks thousands, give --decimal-mark"
                            : "round it, or count in a finer unit"));
        }
        return number.longValue();
    }

    public int count(int ifBlank) {
        long count = whole(ifBlank);
        if (count != (int) count) {
            refuse(quote(text) + " is out of range: keep it to " + Integer.MAX_VALUE + " or less");
        }
        return (int) count;
    }

    public boolean isYes(boolean ifBlank) {
        if (isBlank()) {
            return ifBlank;
        }
        String word = Names.plain(text).replaceFirst("[.,]0+$", "");
        if (!YES.contains(word) && !NO.contains(word)) {
            refuse(quote(text) + " is neither yes nor no: write one of the two");
        }
        return YES.contains(word);
    }

    /** Whether it is one of these words, however it is typed. They are given as {@link Names#key} makes them. */
    public boolean isAnyOf(Set<String> words) {
        return words.contains(isBlank() ? "" : Names.key(Names.plain(text)));
    }

    public void refuse(String message) {
        file.findings.refuse(place, message);
    }

    public void notice(String message) {
        file.findings.notice(place, message);
    }

    /** A notice for the first cell of a file that has cause for it. */
    public void noticeOnce(String topic, String message) {
        if (file.findings.isFirst(file.name + topic)) {
            notice(message);
        }
    }

    void refuseOnce(String topic, String message) {
        if (file.findings.isFirst(file.name + " refused " + topic)) {
            refuse(message);
        }
    }

    BigDecimal bounded(BigDecimal number) {
        if (Math.abs(number.doubleValue()) > Limits.TIME) {
            refuse(quote(text) + " is out of range: keep its size to " + Limits.TIME + " or less");
            return BigDecimal.ONE;
        }
        return number;
    }
}
