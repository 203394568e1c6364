package org.netzplan.planner.internal.site;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Resource;

/**
 * The changeovers of one machine, as the request gives them.
 *
 * @param initialFamily null if the first activity needs no changeover
 */
public record ChangeoverTable(@Nullable String initialFamily, Map<Ends, Long> durations, long longest) {
    /** The family of an activity that has none. No entry can name it. */
    public static final String NO_FAMILY = "";

    /** Null matches any family, or none, that differs from the one at the other end. */
    public record Ends(@Nullable String from, @Nullable String to) {}

    /** Null if no changeover takes time. Errors are at the resource. */
    static @Nullable ChangeoverTable read(Resource resource, Errors errors, Cancellation cancellation) {
        checkFamily(resource.getInitialFamily(), "initialFamily", errors);
        List<Changeover> entries = Absent.asEmpty(resource.getChangeovers());
        if (entries.isEmpty()) {
            return null;
        }
        if (resource.getCapacity() > 1) {
            errors.add(
                    "changeovers",
                    "changeovers need a capacity of 1, but " + quote(resource.getId()) + " has "
                            + resource.getCapacity()
                            + ": give each machine as a resource of its own, and join them in a pool");
        }
        String path = errors.path() + ".changeovers";
        Map<Ends, Long> durations = new HashMap<>();
        long longest = 0;
        int position = 0;
        for (Changeover entry : entries) {
            errors.at(path, position++);
            checkFamily(entry.getFrom(), "from", errors);
            checkFamily(entry.getTo(), "to", errors);
            long duration = errors.within("duration", entry.getDuration(), 0, Limits.TIME);
            if (durations.put(new Ends(entry.getFrom(), entry.getTo()), duration) != null) {
                errors.add(
                        "",
                        "the changeover from " + show(entry.getFrom()) + " to " + show(entry.getTo())
                                + " is repeated: keep one entry");
            }
            longest = Math.max(longest, duration);
            cancellation.spend(1);
        }
        return longest == 0 || resource.getCapacity() == 0
                ? null
                : new ChangeoverTable(resource.getInitialFamily(), durations, longest);
    }

    public static void checkFamily(@Nullable String family, String field, Errors errors) {
        if (family != null && family.isBlank()) {
            errors.add(field, quote(family) + " is blank: name a family, or leave the field out");
        }
    }

    private static String show(@Nullable String family) {
        return family == null ? "any family" : quote(family);
    }

    ChangeoverTable setUpFor(@Nullable String family) {
        return family == null ? this : new ChangeoverTable(family, durations, longest);
    }
}
