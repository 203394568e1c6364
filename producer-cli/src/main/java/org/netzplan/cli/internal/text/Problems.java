package org.netzplan.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.schemas.RequestError;

/** What is wrong with one document of a file, each error with the field's path, the file and the line. */
public final class Problems {
    /** An event lists fewer. More are kept so that it can say how many it leaves out. */
    private static final int KEPT = 100_000;

    private final String file;
    private final List<RequestError> errors = new ArrayList<>();

    public Problems(String file) {
        this.file = file;
    }

    public void add(String path, Place place, String message) {
        if (errors.size() < KEPT) {
            errors.add(new RequestError(path, place.says(message)));
        }
    }

    public void add(String path, int line, String message) {
        add(path, new Place(file, line), message);
    }

    public void add(String path, BadInputException problem) {
        add(path, problem.line(), problem.reason());
    }

    public List<RequestError> errors() {
        return errors;
    }
}
