"use strict";
const ROOMY_UP_TO = 60;
const DRAWN_AT_ONCE_UP_TO = 2000;
const DRAWN_AHEAD = "600px";

/**
 * The rows of one view. In a large plan, a row is an empty box of its height until it comes near the window,
 * and its bars are added as their time comes into sight.
 */
class Rows {
  /** `classesOf` gives the classes that the selection and the search lend to an activity's bars. */
  constructor(project, classesOf) {
    this.project = project;
    this.track = new Track(project);
    this.classesOf = classesOf;
    this.roomy = project.activities.length <= ROOMY_UP_TO;
    this.namesOrders = false;
    this.labels = [];
    this.bars = [];
    this.rowOf = new Map();
    this.undrawn = new Map();
    this.fillers = new Map();
    this.lazy = project.activities.length > DRAWN_AT_ONCE_UP_TO;
    this.sight = this.lazy ? [Infinity, -Infinity] : [-Infinity, Infinity];
    this.watcher = new IntersectionObserver(
      (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && this.draw(target)),
      { root: byId("scroller"), rootMargin: DRAWN_AHEAD },
    );
  }

  byOrder() {
    const { activities, orders, clock, concessions } = this.project;
    return [...groupBy(activities, (activity) => [activity.order ?? activity])].map(([key, members]) => {
      if (typeof key !== "string") return this.ofActivity(key);
      const order = orders.get(key);
      const late = order?.lateness > 0;
      const lateness = late ? `${clock.brief(order.lateness)} late` : order?.lateness === undefined ? "" : "on time";
      const label = { name: key, note: lateness, tone: late ? "late" : "", order: this.project.schedule && key };
      if (concessions.has(key) && !late) Object.assign(label, { note: "conceded", tone: "conceded" });
      const oneForEachDeadline = [...groupBy(members, (member) => [member.deadline]).values()].map((same) => same[0]);
      return this.row(label, members, (a) => a.product ?? key, () => [
        ...this.track.shade(this.project.commonBreaks(members)),
        ...(order ? [[order.due, order.completion]] : members.map((member) => [member.due, member.finish]))
          .flatMap(([due, finish]) => (due === undefined ? [] : this.track.due(due, finish))),
        ...oneForEachDeadline.flatMap((member) => this.track.deadline(member)),
      ]);
    });
  }

  byResource() {
    const { activities, resources, users, changeoversOn, schedule } = this.project;
    const colour = (activity) => activity.order ?? activity.id;
    const poolsOf = groupBy(this.project.pools.values(), (pool) => pool.members);
    this.namesOrders = true;
    const rows = [...resources.values()].flatMap((resource) => {
      const { id, capacity } = resource;
      const spans = [...this.project.reservationsOf(resource), ...(changeoversOn.get(id) ?? []), ...(users.get(id) ?? [])];
      const note = poolsOf.has(id) ? `in ${poolsOf.get(id).map((pool) => pool.id).join(", ")}` : `capacity ${capacity}`;
      const row = this.row({ name: id, note }, spans, colour, () => this.track.closed([id]));
      // The bars of a single machine are its load.
      return schedule && capacity > 1 ? [row, this.load(resource, "load")] : [row];
    });
    const idle = activities.filter((activity) => ![...activity.demands.keys()].some((id) => resources.has(id)));
    return [...rows, ...(idle.length ? [this.row({ name: "(no resource)", note: "" }, idle, colour, () => [])] : [])];
  }

  byActivity() {
    return [...this.project.activities].sort((a, b) => a.start - b.start).map((activity) => this.ofActivity(activity));
  }

  loads() {
    return [...this.project.resources.values()].map((resource) => this.load(resource, resource.id));
  }

  levels() {
    return [...this.project.materials.values()].map((material) => {
      const steps = this.project.levelsOf(material);
      const top = steps.reduce((most, [, level]) => Math.max(most, level), 0);
      const left = number(Math.max(0, steps.at(-1)[1]));
      const label = { name: material.id, note: `${left} left`, title: `${material.id}: at most ${number(top)} on hand, ${left} left` };
      return this.box("row load-row", label, () => this.track.level(material, steps, top));
    });
  }

  load(resource, name) {
    const { id, capacity } = resource;
    const use = this.project.schedule.resources.find((entry) => entry.id === id);
    const busy = `${Math.round(100 * use.utilisation)}%`;
    const note = capacity > 1 ? `${use.peak} of ${capacity} · ${busy}` : busy;
    const title = `${id}: at most ${use.peak} of ${capacity} in use, ${busy} utilised`;
    return this.box("row load-row", { name, note, title }, () => this.track.load(resource));
  }

  ofActivity(activity) {
    const { id, due, finish, release, deadline, demands } = activity;
    const colour = (a) => a.order ?? [...demands.keys()][0] ?? "";
    const spans = [...(this.project.changeoversFor.get(id) ?? []), activity];
    return this.row({ name: id, note: activity.chosen.join(", ") }, spans, colour, () => [
      ...this.track.closed([...demands.keys()]),
      ...(!this.project.schedule && deadline !== undefined ? [this.track.mark("window", release ?? 0, deadline)] : []),
      ...(due === undefined ? [] : this.track.due(due, finish)),
      ...this.track.deadline(activity),
    ]);
  }

  /** A row of activities, changeovers and reservations, in as many lanes as they need. */
  row(label, spans, colourOf, backdrop) {
    let waiting = inLanes(spans);
    const lanes = waiting.reduce((most, [, lane]) => Math.max(most, lane + 1), 1);
    const row = this.box("row", label, backdrop, (from, to) => {
      const seen = ([span]) => span.finish >= from && span.start <= to;
      const parts = waiting.filter(seen).flatMap(([span, lane]) => this.partsOf(span, lane, colourOf));
      waiting = waiting.filter((entry) => !seen(entry));
      return parts;
    });
    row.style.setProperty("--lanes", lanes);
    spans.forEach(({ id }) => this.rowOf.has(id) || this.rowOf.set(id, row));
    return row;
  }

  partsOf(span, lane, colourOf) {
    const parts = span.id !== undefined ? this.bar(span, colourOf(span))
      : span.resource !== undefined ? [this.track.changeover(span)]
      : [this.track.mark("reservation", span.start, span.finish, `${span.amount} reserved`)];
    parts.forEach((part) => part.style.setProperty("--lane", lane));
    return parts;
  }

  /** `partsBetween` gives what lies between two times and has not been given before. */
  box(className, label, backdrop, partsBetween = () => []) {
    const row = element("div", className);
    this.labels.push(label);
    this.undrawn.set(row, () => {
      const track = element("div", "track", fragment([...backdrop(), ...partsBetween(...this.sight)]));
      row.append(this.label(label), track);
      this.fillers.set(row, (from, to) => track.append(fragment(partsBetween(from, to))));
    });
    if (this.lazy) this.watcher.observe(row);
    else this.draw(row);
    return row;
  }

  /** Draws half a window ahead on each side, so that most scrolling has nothing to do. */
  bringInSight(from, to) {
    if (from < this.sight[0] || to > this.sight[1]) {
      this.sight = [from - (to - from) / 2, to + (to - from) / 2];
      this.fillers.forEach((fill) => fill(...this.sight));
    }
  }

  draw(row) {
    this.undrawn.get(row)?.();
    this.undrawn.delete(row);
    this.watcher.unobserve(row);
  }

  label({ name, note, tone, order, title }) {
    const label = element("div", "label", element("b", "", order ? link("order", order) : name), element("small", tone, note));
    label.title = order ? `Follow the critical chain of ${name}` : title ?? `${name} ${note}`;
    return label;
  }

  /** The bar, and if it has moved, a trail from where it was. */
  bar(activity, colour) {
    const { id, start, finish, order, state, before, chosen } = activity;
    const { clock, concessions } = this.project;
    const bar = element("button", "bar");
    bar.classList.toggle("milestone", start === finish);
    bar.classList.toggle("finished", state === "FINISHED");
    bar.classList.toggle("running", state === "RUNNING");
    bar.classList.toggle("moved", before !== undefined);
    bar.classList.toggle("conceded", concessions.has(id));
    if (state !== "FINISHED" && (finish - start > activity.duration || state === "RUNNING")) {
      this.track.withPauses(bar, [...activity.demands.keys()], start, finish);
    }
    // An operation is named by what its row does not already say.
    const operation = order !== undefined && id.startsWith(order + "/");
    const name = !operation ? id : this.namesOrders ? order : id.split("/").at(-1);
    bar.append(element("span", "", [name, ...(this.namesOrders ? [] : chosen)].join(" · ")));
    Object.assign(bar.dataset, { kind: "activity", id });
    bar.style.setProperty("--hue", this.project.hue(colour));
    this.bars.push(this.highlighted(bar));
    const on = chosen.length ? ` on ${chosen.join(", ")}` : "";
    this.track.place(bar, start, finish, `${id}${on}\n${clock.point(start)} to ${clock.point(finish)}`);
    if (!before || before.start === start) return [bar];
    const trail = this.track.mark(before.start < start ? "trail" : "trail back", Math.min(before.start, start), Math.max(before.start, start));
    return [trail, bar];
  }

  highlighted(bar) {
    Object.entries(this.classesOf(bar.dataset.id)).forEach(([name, on]) => bar.classList.toggle(name, on));
    return bar;
  }

  /** The first bar of an activity, drawn now if it has not been. */
  barOf(id) {
    const row = this.rowOf.get(id);
    const { start } = this.project.byId.get(id);
    this.draw(row);
    this.fillers.get(row)(start, start);
    return [...row.querySelectorAll(".bar")].find((bar) => bar.dataset.id === id);
  }
}
