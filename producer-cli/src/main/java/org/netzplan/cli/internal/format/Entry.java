package org.netzplan.cli.internal.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Locator;
import org.netzplan.cli.internal.text.Place;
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
 * @param places finds where paths of the request stand, as far as that is known
 */
public record Entry(
        String requestId,
        @Nullable ScheduleRequest request,
        List<RequestError> errors,
        String file,
        Function<Set<String>, Map<String, Place>> places) {

    static Entry of(Draft draft) {
        return new Entry(draft.file, draft.request, draft.problems.errors(), draft.file, draft.origins::places);
    }

    /** For a file without lines, or one of which nothing could be read. */
    static Entry unplaced(String requestId, @Nullable ScheduleRequest request, Problems problems, String file) {
        return new Entry(requestId, request, problems.errors(), file, paths -> Map.of());
    }

    static Entry unreadable(String requestId, String file, BadInputException problem) {
        Problems problems = new Problems(file);
        problems.add("", problem);
        return unplaced(requestId, null, problems, file);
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
        Map<String, Place> known =
                places.apply(found.stream().map(RequestError::getPath).collect(Collectors.toSet()));
        Problems problems = new Problems(file);
        for (RequestError error : found) {
            problems.add(error.getPath(), known.getOrDefault(error.getPath(), new Place(file, 0)), error.getMessage());
        }
        return problems.errors();
    }
}
