package org.netzplan.cli.internal.api.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.avro.file.DataFileWriter;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.derive.ConflictRequest;
import org.netzplan.cli.internal.derive.EarlierBookings;
import org.netzplan.cli.internal.derive.Plans;
import org.netzplan.cli.internal.format.AvroFile;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.input.Inputs;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netzplan convert}. */
@Command(
        name = "convert",
        header = "Prints a file of any format as a JSON request.",
        description = "%nSeveral requests are printed one a line. Rejected ones go to standard error.",
        footer = {
            "%nExit status: 0 all converted, 1 a failure, 2 bad usage or a rejected request.",
            "%nExamples:",
            "  netzplan convert plan.csv > plan.json",
            "  netzplan convert --expand orders.json",
            "  netzplan convert --reserve monday-event.json tuesday.json | netzplan solve -"
        })
public final class ConvertCommand extends BaseCommand {
    @Option(
            names = "--expand",
            description = "Replace products and orders by the activities and lags that they become.")
    boolean expand;

    @Option(
            names = "--reserve",
            paramLabel = "EVENT",
            description =
                    "Take away the resources and materials that the schedules in this file have booked. May be repeated.")
    List<String> reserve = new ArrayList<>();

    @Option(
            names = "--conflict",
            paramLabel = "EVENT",
            description = "Keep only the conflict that the request's INFEASIBLE event in this file names.")
    @Nullable
    String conflict;

    @Option(names = "--avro", paramLabel = "FILE", description = "Write an Avro container file instead of printing.")
    @Nullable
    Path avro;

    @Option(names = "--json", description = "Print even a single request on one line.")
    boolean oneLine;

    @Mixin
    Inputs inputs = new Inputs();

    private final List<Schedule> booked = new ArrayList<>();
    private List<ScheduleEvent> proofs = List.of();
    private int status = Exit.OK;
    private int count;

    @Override
    int run() throws RejectedException {
        inputs.resolve();
        for (String file : reserve) {
            List<Schedule> schedules = inputs.events("--reserve", file).stream()
                    .map(Plans::of)
                    .filter(Objects::nonNull)
                    .toList();
            if (schedules.isEmpty()) {
                throw StopException.usage(file + " holds no SCHEDULED event, so there is nothing to reserve");
            }
            booked.addAll(schedules);
        }
        if (conflict != null) {
            proofs = inputs.events("--conflict", conflict);
        }
        if (avro == null) {
            print();
        } else {
            inputs.protect(avro);
            write(avro);
        }
        return status;
    }

    private void print() {
        Deque<ScheduleRequest> held = new ArrayDeque<>();
        forEach(request -> {
            held.add(request);
            while (count > 1 && !held.isEmpty()) {
                Terminal.out(JsonOutput.line(held.remove()));
            }
        });
        held.forEach(only -> Terminal.out(oneLine || count > 1 ? JsonOutput.line(only) : JsonOutput.pretty(only)));
    }

    private void write(Path file) {
        try (OutputStream out = Files.newOutputStream(file);
                DataFileWriter<ScheduleRequest> writer = AvroFile.create(out)) {
            forEach(request -> {
                try {
                    writer.append(request);
                } catch (IOException e) {
                    throw StopException.cannotWrite(file, e);
                }
            });
        } catch (IOException e) {
            throw StopException.cannotWrite(file, e);
        }
    }

    private void forEach(Consumer<ScheduleRequest> sink) {
        inputs.forEach(entry -> {
            count++;
            try {
                sink.accept(convert(entry));
            } catch (RejectedException e) {
                Terminal.err(EventTable.summary(e.event()));
                status = Exit.REJECTED;
            }
        });
    }

    private ScheduleRequest convert(Entry entry) throws RejectedException {
        ScheduleRequest request = entry.valid();
        try {
            if (!booked.isEmpty()) {
                EarlierBookings.reserve(request, booked, notice -> Terminal.warn(entry.requestId() + ": " + notice));
            }
            ScheduleRequest converted = conflict != null ? conflictOf(request) : request;
            if (conflict != null || !booked.isEmpty()) {
                Requests.validate(converted);
            }
            return expand ? Requests.expand(converted) : converted;
        } catch (InvalidRequestException e) {
            throw new RejectedException(entry.requestId(), entry.located(e.errors()));
        }
    }

    private ScheduleRequest conflictOf(ScheduleRequest request) throws InvalidRequestException, RejectedException {
        for (ScheduleEvent event : proofs) {
            Infeasibility proof = event.getInfeasibility();
            if (proof != null && (proofs.size() == 1 || event.getRequestId().equals(request.getRequestId()))) {
                ScheduleRequest part = ConflictRequest.of(request, proof);
                if (part.getActivities().stream()
                        .map(Activity::getId)
                        .collect(Collectors.toSet())
                        .containsAll(proof.getActivities())) {
                    inputs.overrides.apply(part.getOptions());
                    return part;
                }
            }
        }
        throw new RejectedException(
                request.getRequestId(),
                List.of(new RequestError("", conflict + " holds no INFEASIBLE event of this request")));
    }
}
