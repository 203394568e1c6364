package org.netzplan.cli.internal.report;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.ScheduleEvent;

/** Something that an event says in words, in short lines. */
public record Note(Kind kind, String heading, List<String> lines) {
    /** A colon or a semicolon that ends a clause, or else a text in quotes, which may hold either. */
    private static final Pattern CLAUSE_END = Pattern.compile("\"[^\"]*+\"|(: |; |\\. (?=[A-Z\"]))");

    /** A time in units with its date-time, or else a text in quotes. */
    private static final Pattern TIME = Pattern.compile("\"[^\"]*+\"|-?\\d++ \\((\\d{4}-[\\dT:+Z-]++)\\)");

    /** Times are told on the clock alone, where the event gives them in units too. */
    public Note {
        lines = lines.stream()
                .map(line -> TIME.matcher(line)
                        .replaceAll(found -> Matcher.quoteReplacement(TimeWords.inFull(found.group(1), found.group()))))
                .toList();
    }

    public enum Kind {
        WARNINGS,
        REASONS,
        REMEDIES,
        CONCESSIONS
    }

    /** The notes that have lines, in the order of their kinds. */
    public static List<Note> allOf(ScheduleEvent event) {
        List<String> reasons = new ArrayList<>();
        Infeasibility proof = event.getInfeasibility();
        reasons(event).forEach(reason -> reasons.addAll(proof == null ? List.of(reason) : clauses(reason)));
        List<String> remedies = remedies(event);
        return Stream.of(
                        new Note(Kind.WARNINGS, "Warnings", warnings(event)),
                        new Note(
                                Kind.REASONS,
                                event.getErrors().isEmpty() ? "Why there is no schedule" : "Errors",
                                reasons),
                        new Note(
                                Kind.REMEDIES,
                                remedies.size() == 1 ? "Remedy" : "Remedies, each enough for this conflict",
                                remedies),
                        new Note(Kind.CONCESSIONS, "The fallback needs you to", concessions(event)))
                .filter(note -> !note.lines().isEmpty())
                .toList();
    }

    /** Why there is no schedule, as the event has it. */
    static List<String> reasons(ScheduleEvent event) {
        List<String> reasons = new ArrayList<>();
        if (event.getInfeasibility() != null) {
            reasons.add(event.getInfeasibility().getMessage());
        }
        if (event.getMessage() != null) {
            reasons.add(event.getMessage());
        }
        event.getErrors().forEach(error -> reasons.add(located(error.getMessage(), error.getPath())));
        return reasons;
    }

    static List<String> warnings(ScheduleEvent event) {
        return asEmpty(event.getWarnings()).stream()
                .map(warning -> located(warning.getMessage(), warning.getPath()))
                .toList();
    }

    static List<String> remedies(ScheduleEvent event) {
        return event.getInfeasibility() == null
                ? List.of()
                : asEmpty(event.getInfeasibility().getRemedies()).stream()
                        .map(Note::words)
                        .toList();
    }

    static List<String> concessions(ScheduleEvent event) {
        return event.getFallback() == null
                ? List.of()
                : event.getFallback().getConcessions().stream().map(Note::words).toList();
    }

    private static String words(Concession concession) {
        return concession.getMessage() != null
                ? concession.getMessage()
                : concession.getKind() + " of " + concession.getId()
                        + (concession.getTo() == null ? "" : " to " + concession.getTo())
                        + (concession.getBy() == null ? "" : " by " + concession.getBy());
    }

    private static String located(String message, String path) {
        return message + (path.isEmpty() ? "" : " (at " + path + ")");
    }

    private static List<String> clauses(String sentences) {
        List<String> clauses = new ArrayList<>();
        int begin = 0;
        for (Matcher end = CLAUSE_END.matcher(sentences); end.find(); ) {
            if (end.group(1) != null) {
                clauses.add(sentences.substring(begin, end.end() - 1));
                begin = end.end();
            }
        }
        clauses.add(sentences.substring(begin));
        return clauses;
    }
}
