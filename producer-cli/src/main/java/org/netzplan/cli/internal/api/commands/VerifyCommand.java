package org.netzplan.cli.internal.api.commands;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netzplan.cli.internal.derive.Plans;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.Sources;
import org.netzplan.cli.internal.input.Reading;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code netzplan verify}. */
@Command(
        name = "verify",
        header = "Checks a schedule or a fallback against its request and lists every violation.",
        description = "%nWhere the files hold several, each event is paired with the request of its id, in order.",
        footer = {
            "%nExit status: 0 every plan is right, 1 a violation, 2 bad usage or a file that is rejected,"
                    + " 3 an event without a plan.",
            "%nExample:",
            "  netzplan solve --json plan.csv | netzplan verify plan.csv -"
        })
public final class VerifyCommand extends BaseCommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "REQUEST",
            description = "A file of any request format, a folder, or - for standard input. Left out with --tables.")
    String requestFile = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "EVENT",
            description = "Events as --json prints them, or - for standard input.")
    String eventFile = "";

    @Mixin
    Reading reading = new Reading();

    @Override
    int run() throws RejectedException {
        if (reading.hasTables() && eventFile.isEmpty()) {
            eventFile = requestFile;
            requestFile = "";
        }
        if (eventFile.isEmpty()) {
            throw StopException.usage("name a REQUEST and an EVENT, or --tables FOLDER and an EVENT");
        }
        if (requestFile.equals(Sources.STANDARD_INPUT) && eventFile.equals(Sources.STANDARD_INPUT)) {
            throw StopException.usage("only one of REQUEST and EVENT can be standard input");
        }
        List<ScheduleEvent> events = reading.events(eventFile);
        List<Entry> entries = new ArrayList<>();
        reading.sources(requestFile.isEmpty() ? List.of() : List.of(requestFile))
                .forEach(file -> reading.requests(file, entries::add));
        Map<String, Deque<Entry>> byId = new HashMap<>();
        entries.forEach(entry -> byId.computeIfAbsent(entry.requestId(), id -> new ArrayDeque<>())
                .add(entry));
        if (entries.size() == 1 && events.size() == 1) {
            // A path as the id depends on where the command was run, so a lone pair need not agree in it.
            return check(entries.get(0), events.get(0));
        }
        int status = Exit.OK;
        for (ScheduleEvent event : events) {
            Deque<Entry> candidates = byId.get(event.getRequestId());
            if (candidates != null) {
                status = Exit.worse(
                        status, check(candidates.size() > 1 ? candidates.remove() : candidates.element(), event));
            } else if (entries.size() > 1) {
                Terminal.warn((requestFile.isEmpty() ? "--tables" : requestFile) + " has no request "
                        + quote(event.getRequestId()));
                status = Exit.worse(status, Exit.REJECTED);
            }
        }
        Set<String> answered = events.stream().map(ScheduleEvent::getRequestId).collect(Collectors.toSet());
        for (Entry entry : entries) {
            if (!answered.contains(entry.requestId())) {
                Terminal.warn(eventFile + " has no event for " + quote(entry.requestId()));
                status = Exit.worse(status, Exit.REJECTED);
            }
        }
        return status;
    }

    private static int check(Entry entry, ScheduleEvent event) {
        String id = SafeText.clean(entry.requestId());
        try {
            ScheduleRequest request = entry.valid();
            if (Plans.of(event) == null && event.getStatus() != Status.SCHEDULED) {
                Terminal.out(id + ": the event is " + event.getStatus() + ", so there is no schedule to check");
                return Exit.of(event.getStatus());
            }
            List<String> violations = Requests.violations(request, event);
            if (violations.isEmpty()) {
                Terminal.out(id
                        + (event.getSchedule() == null
                                ? ": the fallback is valid under its concessions"
                                : ": the schedule is valid"));
                return Exit.OK;
            }
            Terminal.out(id + ": " + violations.size() + (violations.size() == 1 ? " violation" : " violations"));
            violations.forEach(violation -> Terminal.out("  " + SafeText.clean(violation)));
            return Exit.FAILURE;
        } catch (RejectedException e) {
            Terminal.err(EventTable.summary(e.event()));
        } catch (InvalidRequestException e) {
            Terminal.err(EventTable.summary(Events.rejected(entry.requestId(), entry.located(e.errors()))));
        }
        return Exit.REJECTED;
    }
}
