package org.netzplan.cli.internal.plant;

import static java.util.Objects.requireNonNull;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** The resources and pools of a plant, by the names that its tables use for them. */
final class WorkCentres {
    /** A resource with what its row says beside. */
    static final class Centre {
        final Resource resource;
        final RequestPart part;
        final Set<String> standIns = new LinkedHashSet<>();
        CentreSpeed pace = CentreSpeed.USUAL;

        private Centre(Resource resource, RequestPart part) {
            this.resource = resource;
            this.part = part;
        }
    }

    private record Group(Set<String> members, Place place) {}

    final Register names = new Register();

    private final ScheduleRequest request;
    private final RequestPart root;
    private final boolean listed;
    private final Map<String, Centre> centres = new LinkedHashMap<>();
    private final Map<String, Group> pools = new HashMap<>();
    private final Set<String> demanded = new LinkedHashSet<>();

    /** If no table lists the resources, each name that a routing or a pool uses is one. */
    WorkCentres(ScheduleRequest request, RequestPart root, boolean listed) {
        this.request = request;
        this.root = root;
        this.listed = listed;
    }

    boolean areListed() {
        return listed;
    }

    Collection<Centre> all() {
        return centres.values();
    }

    @Nullable
    Centre centre(String id) {
        return centres.get(id);
    }

    /** The resource of that name, added with a capacity of 1 if it is not yet known. */
    Centre add(TableCell name) {
        return centres.computeIfAbsent(names.add(name.text()), id -> {
            Resource resource = new Resource(id, 1, null, new ArrayList<>());
            return new Centre(resource, root.add("resources", request.getResources(), resource, name.place()));
        });
    }

    void join(TableCell pool, String member) {
        String id = names.add(pool.text());
        if (!centres.containsKey(id)) {
            pools.computeIfAbsent(id, key -> new Group(new LinkedHashSet<>(), pool.place()))
                    .members()
                    .addAll(members(member));
        } else if (!id.equals(member)) {
            pool.notice(quote(id) + " is a resource too, so it stands for that alone: rename the pool to have it used");
        }
    }

    /** The id of the resource or pool that a step or a pool names, or null after an error. */
    @Nullable
    String use(TableCell name) {
        return listed || names.find(name.text()) != null
                ? find(name)
                : add(name).resource.getId();
    }

    /** The id of a resource or pool that must be known, or null after an error. */
    @Nullable
    String find(TableCell name) {
        String id = names.find(name.text());
        if (id == null) {
            name.refuse("unknown resource " + quote(name.text()) + ": " + names.advice(name.text()));
        }
        return id;
    }

    /** The resources that a cell names, alone, in a list or by their pool. */
    List<Centre> named(TableCell cell) {
        Set<Centre> found = new LinkedHashSet<>();
        for (TableCell name : list(cell)) {
            String id = find(name);
            if (id != null) {
                members(id).forEach(member -> found.add(requireNonNull(centres.get(member))));
            }
        }
        return List.copyOf(found);
    }

    /** The names in a cell, unless all of it is one. */
    List<TableCell> list(TableCell cell) {
        return names.find(cell.text()) != null ? List.of(cell) : cell.split("[,;|+\\n]");
    }

    /** The members of a pool, or else the id itself. */
    List<String> members(String id) {
        Group pool = pools.get(id);
        return pool == null ? List.of(id) : List.copyOf(pool.members());
    }

    /** Notes that a step demands these. */
    void demand(Map<String, Integer> demands) {
        demands.forEach((id, amount) -> {
            Group pool = pools.get(id);
            if (pool != null && demanded.add(id)) {
                if (request.getPools() == null) {
                    request.setPools(new ArrayList<>());
                }
                root.add("pools", request.getPools(), new Pool(id, members(id)), pool.place());
            }
            if (!listed) {
                members(id).stream()
                        .map(member -> requireNonNull(centres.get(member)).resource)
                        .forEach(resource -> resource.setCapacity(Math.max(resource.getCapacity(), amount)));
            }
        });
    }
}
