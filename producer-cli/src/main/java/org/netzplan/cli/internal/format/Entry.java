package org.netzplan.cli.internal.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Locator;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleRequest;

/**
 * One request of a file, or what could be made of it.
 *
 * @param request null if nothing could be read; with errors, it has stand-ins for the values that were wrong
 * @param errors what the reader found, with file and line
 */
public record Entry(
        String requestId, @Nullable ScheduleRequest request, List<RequestError> errors, String file, Locator locator) {

    static Entry of(ScheduleRequest request, Problems problems, String file, Locator locator) {
        return new Entry(request.getRequestId(), request, problems.errors(), file, locator);
    }

    static Entry unreadable(String requestId, String file, BadInputException problem) {
        Problems problems = new Problems(file);
        problems.add("", problem);
        return new Entry(requestId, null, problems.errors(), file, Locator.NOWHERE);
    }

    /** The request if it was read without an error. The planner may still reject it. */
    public @Nullable ScheduleRequest readable() {
        return errors.isEmpty() ? request : null;
    }

    /** The request, if neither the reader nor the planner finds anything wrong with it. */
    public ScheduleRequest valid() throws RejectedException {
        List<RequestError> all = new ArrayList<>(errors);
        if (request != null) {
            try {
                Requests.validate(request);
            } catch (InvalidRequestException e) {
                // What the planner says about a stand-in is only an echo.
                Set<String> known = errors.stream().map(RequestError::getPath).collect(Collectors.toSet());
                known.remove("");
                all.addAll(located(e.errors().stream()
                        .filter(error -> Collections.disjoint(known, Locator.outwards(error.getPath())))
                        .toList()));
            }
        }
        if (request == null || !all.isEmpty()) {
            throw new RejectedException(requestId, all);
        }
        return request;
    }

    /** The planner's errors with file and line. */
    public List<RequestError> located(List<RequestError> found) {
        Map<String, Integer> lines =
                locator.lines(found.stream().map(RequestError::getPath).collect(Collectors.toSet()));
        Problems problems = new Problems(file);
        found.forEach(
                error -> problems.add(error.getPath(), lines.getOrDefault(error.getPath(), 0), error.getMessage()));
        return problems.errors();
    }
}
