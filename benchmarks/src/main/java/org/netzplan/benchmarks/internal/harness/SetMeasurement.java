package org.netzplan.benchmarks.internal.harness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.sets.Check;
import org.netzplan.benchmarks.internal.sets.Instance;
import org.netzplan.benchmarks.internal.sets.PublicSets;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Mixin;

/** A benchmark on the public sets. Every event for a file goes through their checker. */
public abstract class SetMeasurement extends Measurement {
    private static final int WARM_UP_FILES_PER_SET = 20;

    @Mixin
    protected final PublicSets sets;

    private @Nullable Check check;

    protected SetMeasurement() {
        this(new PublicSets());
    }

    protected SetMeasurement(PublicSets sets) {
        this.sets = sets;
    }

    /** Prints the tables. */
    protected abstract void measureSets() throws IOException, InterruptedException;

    @Override
    protected final int measure() throws IOException, InterruptedException {
        Check opened = sets.check();
        check = opened;
        measureSets();
        return opened.report();
    }

    protected final void warmUp(Map<String, List<Instance>> selection, List<Options> options) {
        List<ScheduleRequest> requests = selection.values().stream()
                .flatMap(set -> Figures.spread(set, WARM_UP_FILES_PER_SET).stream())
                .map(Instance::read)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(requests, new Random(0));
        warmUp(requests, options);
    }

    protected final Score netzplan(Instance instance, long millis) {
        return netzplan(instance, instance.read(), millis + " ms", within(millis));
    }

    protected final Score netzplan(Instance instance, ScheduleRequest request, String label, Options options) {
        ScheduleEvent event = plan(request, options);
        check().add(event);
        return logged(instance.name(), "Netzplan " + label, Score.of(event));
    }

    protected final Check check() {
        return Objects.requireNonNull(check);
    }

    /** Says on standard error how far the run is. */
    protected static List<Instance> announced(Map.Entry<String, List<Instance>> set) {
        System.err.println(set.getKey() + ": " + set.getValue().size() + " files");
        return set.getValue();
    }
}
