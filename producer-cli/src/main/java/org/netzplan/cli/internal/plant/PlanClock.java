package org.netzplan.cli.internal.plant;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.sheet.CellDate;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;

/** Gives a request its timeline and its now, from the settings or else from what the tables suggest. */
final class PlanClock {
    private static final Comparator<CellDate> BY_TIME = Comparator.comparing(CellDate::local);

    private PlanClock() {}

    static void set(PlantDraft plant, SettingTable settings, List<@Nullable Object> releases, List<Object> facts) {
        TableCell startCell = settings.cell(PlanSetting.START);
        TableCell zoneCell = settings.cell(PlanSetting.ZONE);
        CellDate start = startCell.times().moment();
        Object now = settings.cell(PlanSetting.NOW).times().point();
        if (now == null && !facts.isEmpty()) {
            now = latest(facts);
            plant.findings.notice(
                    plant.place, "now is taken to be " + now + ", the last of the actuals; --now sets it");
        }
        plant.request.setNow(RequestPart.written(now));
        plant.root.from("now", settings.cell(PlanSetting.NOW));
        if (!plant.findings.isDated() && plant.request.getCalendars().isEmpty()) {
            return;
        }
        String zone = zoneCell.isBlank() ? "UTC" : zoneCell.text();
        if (start == null && now instanceof CellDate moment) {
            start = CellDate.of(moment.date());
        } else if (start == null) {
            boolean released = !releases.isEmpty() && releases.stream().allMatch(CellDate.class::isInstance);
            start = CellDate.of(
                    released ? moments(releases).min(BY_TIME).orElseThrow().date() : today(zone));
            plant.findings.notice(
                    plant.place,
                    "the plan begins " + (released ? "with the first release, on " : "today, on ") + start
                            + "; --start or --now sets that");
        }
        plant.request.setTimeline(
                new Timeline(start.toString(), zone, TimelineUnit.valueOf(plant.findings.unit.name())));
        plant.root.from("timeline.start", startCell).from("timeline.zone", zoneCell);
    }

    private static Object latest(List<Object> facts) {
        Optional<CellDate> dated = moments(facts).max(BY_TIME);
        return dated.isPresent()
                ? dated.get()
                : facts.stream().mapToLong(Long.class::cast).max().orElseThrow();
    }

    private static Stream<CellDate> moments(List<? extends @Nullable Object> points) {
        return points.stream().filter(CellDate.class::isInstance).map(CellDate.class::cast);
    }

    private static LocalDate today(String zone) {
        try {
            return LocalDate.now(ZoneId.of(zone));
        } catch (DateTimeException e) {
            // The planner knows more spellings of a zone, and reports one that is wrong.
            return LocalDate.now(ZoneOffset.UTC);
        }
    }
}
