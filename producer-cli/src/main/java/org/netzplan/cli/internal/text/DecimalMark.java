package org.netzplan.cli.internal.text;

/** What stands before the fraction of a number. The other of the two then marks thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    static DecimalMark of(char mark) {
        return mark == ',' ? COMMA : POINT;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
