package org.netzplan.cli.internal.text;

/** Input that cannot be read any further. */
public final class BadInputException extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;

    /** The line is counted from 1; 0 stands for the file as a whole. */
    public BadInputException(int line, String message) {
        super(message, null, false, false);
        this.line = line;
    }

    public int line() {
        return line;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
