package org.netzplan.cli.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.text.Problems;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** A request being put together from the lines of a file, remembering where each part stood. */
public final class Draft {
    public final String file;
    public final ScheduleRequest request;
    public final Problems problems;
    public final Origins origins;

    public Draft(String file) {
        this.file = file;
        request = JsonInput.emptyRequest(file);
        problems = new Problems(file);
        origins = new Origins(file);
    }

    public void resource(String id, int capacity, int line) {
        request.getResources().add(new Resource(id, capacity, null, new ArrayList<>()));
        origins.add("resources", line);
    }

    public void material(String id, double stock, int line) {
        if (request.getMaterials() == null) {
            request.setMaterials(new ArrayList<>());
        }
        request.getMaterials().add(new Material(id, stock, new ArrayList<>()));
        origins.add("materials", line);
    }

    public void pool(String id, List<String> members, int line) {
        if (request.getPools() == null) {
            request.setPools(new ArrayList<>());
        }
        request.getPools().add(new Pool(id, members));
        origins.add("pools", line);
    }

    public Activity activity(String id, long duration, Map<String, Integer> demands, int line) {
        Activity activity = new Activity(id, duration, demands, null, null, null, true, null, 1L, null, null);
        request.getActivities().add(activity);
        origins.add("activities", line);
        return activity;
    }

    public Lag lag(String from, String to, LagType type, long min, int line) {
        Lag lag = new Lag(from, to, type, min, null, null, null, null);
        request.getLags().add(lag);
        origins.add("lags", line);
        return lag;
    }
}
