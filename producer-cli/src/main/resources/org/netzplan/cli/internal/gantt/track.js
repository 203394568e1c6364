"use strict";
const SVG_WIDTH = 10000;
const FULL_LEVEL = 88;

/** What lies on the time axis. Places are percentages of the track, so zooming only changes one width. */
class Track {
  constructor(project) {
    this.project = project;
  }

  share(time) {
    const { from, to } = this.project;
    return Math.min(1, Math.max(0, (time - from) / (to - from)));
  }

  place(made, from, to, title) {
    made.style.left = `${100 * this.share(from)}%`;
    if (to !== null) made.style.width = `${100 * (this.share(to) - this.share(from))}%`;
    if (title) made.title = title;
    return made;
  }

  mark(className, from, to, words) {
    const { clock } = this.project;
    const when = to === null ? clock.point(from) : `${clock.point(from)} to ${clock.point(to)}`;
    return this.place(element("div", className), from, to, words && `${words}\n${when}`);
  }

  /** Makes a bar pale where these resources rest. */
  withPauses(bar, resourceIds, start, finish) {
    for (const [from, to] of this.project.pausesOf(resourceIds, start, finish)) {
      const pause = bar.appendChild(element("i"));
      pause.style.left = `${(100 * (from - start)) / (finish - start)}%`;
      pause.style.width = `${(100 * (to - from)) / (finish - start)}%`;
    }
    return bar;
  }

  changeover({ resource, activity, start, finish }) {
    const mark = this.mark("changeover", start, finish, `changeover of ${resource} for ${activity}`);
    return this.withPauses(mark, [resource], start, finish);
  }

  /** A due date beyond the chart stands at its edge. */
  due(due, finish) {
    const late = finish > due;
    return [...(late ? [this.mark("overdue", due, finish)] : []), this.mark(late ? "due late" : "due", due, null, "due")];
  }

  /** A deadline that a fallback has moved stands at both of its times. */
  deadline(activity) {
    const { deadline, id, order } = activity;
    if (!(deadline <= this.project.to)) return [];
    const moved = [id, order].flatMap((key) => this.project.concessions.get(key) ?? []).find(({ kind }) => kind === "DEADLINE");
    if (!moved) return [this.mark("deadline", deadline, null, "deadline")];
    return [this.mark("concession", deadline, deadline + moved.by, moved.message), this.mark("deadline", deadline + moved.by, null, "new deadline")];
  }

  x(time) {
    return (SVG_WIDTH * this.share(time)).toFixed(3);
  }

  canvas(className, ...shapes) {
    return shape("svg", { class: className, viewBox: `0 0 ${SVG_WIDTH} 100`, preserveAspectRatio: "none" }, ...shapes);
  }

  shade(breaks) {
    const d = breaks.map(([from, to]) => `M${this.x(from)} 0H${this.x(to)}V100H${this.x(from)}Z`).join("");
    return d ? [this.canvas("breaks", shape("path", { d }))] : [];
  }

  /** The breaks and downtimes of these resources. */
  closed(resourceIds) {
    const down = this.project.downtimesOf(resourceIds).map(([from, to]) => this.mark("downtime", from, to, "downtime"));
    return [...this.shade(this.project.breaksOf(resourceIds)), ...down];
  }

  /** The area under pairs of a time and a level. */
  area(className, steps, top) {
    const y = (level) => (100 - (FULL_LEVEL * Math.max(0, Math.min(level, top))) / (top || 1)).toFixed(1);
    const outline = steps.map(([time, level]) => `H${this.x(time)}V${y(level)}`).join("");
    return shape("path", { class: className, d: `M0 100${outline}H${SVG_WIDTH}V100Z` });
  }

  load(resource) {
    const { id, capacity } = resource;
    const used = (this.project.users.get(id) ?? []).map((a) => [a.start, a.finish, a.demands.get(id)]);
    const reserved = this.project.reservationsOf(resource).map((r) => [r.start, r.finish, r.amount]);
    const changing = (this.project.changeoversOn.get(id) ?? []).map((c) => [c.start, c.finish, 1]);
    const layers = [["reserved", reserved.length ? [...used, ...reserved] : []], ["changing", changing], ["used", used]]
      .filter(([, spans]) => spans.length)
      .map(([className, spans]) => this.area(className, staircase(spans), capacity));
    const limit = shape("path", { class: "capacity", d: `M0 ${100 - FULL_LEVEL}H${SVG_WIDTH}` });
    return [this.canvas("load", ...layers, limit), ...this.closed([id])];
  }

  level(material, steps, top) {
    const receipts = material.receipts.filter(({ at }) => at >= this.project.from && at <= this.project.to)
      .map(({ at, amount }) => this.mark("receipt", at, null, `${number(amount)} of ${material.id} arrive`));
    return [this.canvas("level", this.area("on-hand", steps, top)), ...receipts];
  }
}
