package org.netzplan.cli.internal.plant;

import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.folder.Findings;
import org.netzplan.cli.internal.folder.TableFolder;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.schemas.ScheduleRequest;

/** A request being made of a folder, with what its tables refer to: resources, hours, materials and families. */
final class PlantDraft {
    final ScheduleRequest request;
    final RequestPart root;
    final TableFolder folder;
    /** Of the folder as a whole. */
    final Place place;

    final Findings findings;
    final Register families = new Register();
    final WorkCentres centres;
    final PlantHours hours;
    final Stock stock;

    PlantDraft(Draft draft, TableFolder folder, Findings findings) {
        this.folder = folder;
        this.findings = findings;
        request = draft.request;
        root = new RequestPart(draft.origins, "");
        place = new Place(draft.file, 0);
        centres = new WorkCentres(
                request, root, !folder.files(ResourceTable.LAYOUT).isEmpty());
        hours = new PlantHours(request, root, centres);
        stock = new Stock(folder);
    }
}
