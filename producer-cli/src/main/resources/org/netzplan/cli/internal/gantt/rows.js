"use strict";
const ROOMY_UP_TO = 60;
const SVG_WIDTH = 10000;

/** Every text enters the page here or as an attribute, so none is ever read as markup. */
function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

function fragment(children) {
  const made = document.createDocumentFragment();
  children.forEach((child) => made.append(child));
  return made;
}

/** Draws rows. Places are percentages of the track, so zooming only changes one width. */
class Rows {
  constructor(project) {
    this.project = project;
    this.roomy = project.activities.length <= ROOMY_UP_TO;
    this.bars = new Map();
    this.pauses = new Map();
    this.namesOrders = false;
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

  byOrder() {
    const { activities, orders, clock } = this.project;
    const groups = groupBy(activities, (activity) => [activity.order ?? activity]);
    return [...groups].map(([key, members]) => {
      if (typeof key !== "string") return this.ofActivity(key);
      const order = orders.get(key);
      const late = order?.lateness > 0;
      const note = late ? `${clock.length(order.lateness).split(" ").slice(0, 4).join(" ")} late` : order?.lateness === undefined ? "" : "on time";
      const row = this.row(key, note, members, this.project.commonBreaks(members), (a) => a.product ?? key);
      row.querySelector("small").classList.toggle("late", late);
      if (order?.due !== undefined) this.markDue(row, order.due, order.completion);
      members.forEach((member) => this.markLimits(row, member, !order));
      return row;
    });
  }

  byResource() {
    const { activities, resources, users } = this.project;
    const colour = (activity) => activity.order ?? activity.id;
    this.namesOrders = true;
    const rows = [...resources.values()].map((resource) => {
      const spans = [...this.project.reservationsOf(resource), ...(users.get(resource.id) ?? [])];
      const row = this.row(resource.id, `capacity ${resource.capacity}`, spans, this.project.breaksOf([resource.id]), colour);
      return this.project.schedule ? [row, this.load(resource, "load")] : [row];
    });
    const idle = activities.filter((activity) => activity.demands.size === 0);
    return [...rows.flat(), ...(idle.length ? [this.row("(no resource)", "", idle, [], colour)] : [])];
  }

  byActivity() {
    return [...this.project.activities].sort((a, b) => a.start - b.start).map((activity) => this.ofActivity(activity));
  }

  loads() {
    return [...this.project.resources.values()].map((resource) => this.load(resource, resource.id));
  }

  ofActivity(activity) {
    const colour = (a) => a.order ?? [...a.demands.keys()][0] ?? "";
    const row = this.row(activity.id, "", [activity], this.pausesOf(activity), colour);
    this.markLimits(row, activity, true);
    if (!this.project.schedule && activity.deadline !== undefined) {
      const open = this.place(element("div", "window"), activity.release ?? 0, activity.deadline);
      row.lastChild.prepend(open);
    }
    return row;
  }

  row(name, note, spans, breaks, colourOf) {
    const track = element("div", "track", ...this.shade(breaks));
    let lanes = 1;
    for (const [span, lane] of inLanes(spans)) {
      const made = span.id === undefined
        ? this.place(element("div", "reservation"), span.start, span.finish, `${span.amount} reserved`)
        : this.bar(span, colourOf(span));
      made.style.setProperty("--lane", lane);
      track.append(made);
      lanes = Math.max(lanes, lane + 1);
    }
    const row = element("div", "row", this.label(name, note), track);
    row.style.setProperty("--lanes", lanes);
    return row;
  }

  label(name, note) {
    const label = element("div", "label", element("b", "", name), element("small", "", note));
    label.title = `${name} ${note}`;
    return label;
  }

  bar(activity, colour) {
    const { id, start, finish, order, duration } = activity;
    const { clock } = this.project;
    const bar = element("button", start === finish ? "bar milestone" : "bar");
    if (finish - start > duration) {
      for (const [from, to] of this.pausesOf(activity).filter(([from, to]) => from >= start && to <= finish)) {
        const pause = bar.appendChild(element("i"));
        pause.style.left = `${(100 * (from - start)) / (finish - start)}%`;
        pause.style.width = `${(100 * (to - from)) / (finish - start)}%`;
      }
    }
    // An operation is named by what its row does not already say.
    const operation = order !== undefined && id.startsWith(order + "/");
    bar.append(element("span", "", !operation ? id : this.namesOrders ? order : id.split("/").at(-1)));
    bar.dataset.id = id;
    bar.style.setProperty("--hue", this.project.hue(colour));
    if (!this.bars.has(id)) this.bars.set(id, []);
    this.bars.get(id).push(bar);
    return this.place(bar, start, finish, `${id}\n${clock.point(start)} to ${clock.point(finish)}`);
  }

  pausesOf(activity) {
    const key = JSON.stringify([...activity.demands.keys()].map((id) => this.project.resources.get(id).calendar));
    if (!this.pauses.has(key)) this.pauses.set(key, this.project.breaksOf(activity.demands.keys()));
    return this.pauses.get(key);
  }

  markLimits(row, activity, withDue) {
    const { clock, to } = this.project;
    if (withDue && activity.due !== undefined) this.markDue(row, activity.due, activity.finish);
    if (activity.deadline <= to) {
      row.lastChild.append(this.place(element("div", "deadline"), activity.deadline, null, `deadline ${clock.point(activity.deadline)}`));
    }
  }

  /** A due date beyond the chart stands at its edge. */
  markDue(row, due, finish) {
    const late = finish > due;
    if (late) row.lastChild.prepend(this.place(element("div", "overdue"), due, finish));
    row.lastChild.append(this.place(element("div", late ? "due late" : "due"), due, null, `due ${this.project.clock.point(due)}`));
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

  load(resource, name) {
    const { id, capacity } = resource;
    const full = 88;
    const area = (spans) => "M0 100" + staircase(spans)
      .map(([time, sum]) => `H${this.x(time)}V${(100 - (full * Math.min(sum, capacity)) / Math.max(1, capacity)).toFixed(1)}`)
      .join("") + "Z";
    const used = (this.project.users.get(id) ?? []).map((a) => [a.start, a.finish, a.demands.get(id)]);
    const reserved = this.project.reservationsOf(resource).map((r) => [r.start, r.finish, r.amount]);
    const load = this.canvas(
      "load",
      ...(reserved.length ? [shape("path", { class: "reserved", d: area([...used, ...reserved]) })] : []),
      shape("path", { class: "used", d: area(used) }),
      shape("path", { class: "capacity", d: `M0 ${100 - full}H${SVG_WIDTH}` }),
    );
    const use = this.project.schedule.resources.find((entry) => entry.id === id);
    const note = `${use.peak} of ${capacity} · ${Math.round(100 * use.utilisation)}%`;
    const label = this.label(name, note);
    label.title = `${id}: at most ${use.peak} of ${capacity} in use, ${Math.round(100 * use.utilisation)}% utilised`;
    return element("div", "row load-row", label, element("div", "track", load, ...this.shade(this.project.breaksOf([id]))));
  }
}
