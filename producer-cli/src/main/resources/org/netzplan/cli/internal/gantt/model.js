"use strict";
const HUES = [214, 28, 152, 268, 48, 186, 330, 96, 240, 12, 170, 296];

/** Ids are a sender's text, so they are only ever keys of a Map. */
function groupBy(items, keysOf) {
  const groups = new Map();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push(item);
    }
  }
  return groups;
}

/** A request and its event, joined. For a conflict, the starts are only a sketch. */
class Project {
  constructor(data) {
    const { event, network } = data;
    this.schedule = event.schedule;
    this.now = network.now;
    this.clock = data.offsets ? new WallClock(data) : new UnitClock();
    this.breaks = new Map(Object.entries(data.breaks));
    this.resources = new Map(network.resources.map((resource) => [resource.id, resource]));
    this.orders = new Map((this.schedule?.orders ?? []).map((order) => [order.id, order]));
    const placed = new Map((this.schedule?.activities ?? []).map((activity) => [activity.id, activity]));
    this.activities = network.activities
      .filter((activity) => !this.schedule || placed.has(activity.id))
      .map((activity) => {
        const start = activity.fixedStart ?? Math.max(activity.release ?? 0, this.now ?? 0, 0);
        const demands = new Map(Object.entries(activity.demands ?? {}).filter(([, amount]) => amount > 0));
        return { ...activity, start, finish: start + activity.duration, ...placed.get(activity.id), demands };
      });
    this.byId = new Map(this.activities.map((activity) => [activity.id, activity]));
    this.lags = network.lags.filter((lag) => this.byId.has(lag.from) && this.byId.has(lag.to));
    this.lagsOf = groupBy(this.lags, (lag) => new Set([lag.from, lag.to]));
    this.users = groupBy(this.activities, (activity) => activity.demands.keys());
    this.from = data.from;
    this.to = data.to;
    if (!this.schedule) this.spreadConflict();
    this.hues = new Map();
  }

  /** Moves activities behind the least lags that lead forward. Going round a cycle would never end. */
  spreadConflict() {
    const seen = new Set();
    const order = [];
    const forward = groupBy(this.lags.filter((lag) => lag.min !== null && this.gap(lag) >= 0), (lag) => [lag.from]);
    const entered = new Set([...forward.values()].flat().map((lag) => lag.to));
    const stack = [...this.byId.keys()].sort((a, b) => entered.has(a) - entered.has(b)).reverse().map((id) => [id, false]);
    while (stack.length) {
      const [id, finished] = stack.pop();
      if (finished) {
        order.push(id);
      } else if (!seen.has(id)) {
        seen.add(id);
        stack.push([id, true]);
        for (const lag of forward.get(id) ?? []) stack.push([lag.to, false]);
      }
    }
    for (const id of order.reverse()) {
      seen.delete(id);
      for (const lag of forward.get(id) ?? []) {
        const next = this.byId.get(lag.to);
        if (seen.has(next.id) && next.fixedStart === undefined) {
          next.start = Math.max(next.start, this.byId.get(id).start + this.gap(lag));
          next.finish = next.start + next.duration;
        }
      }
    }
    const last = this.activities.reduce((most, activity) => Math.max(most, activity.finish), this.from + 1);
    // The margins leave room for arrows.
    const margin = (last - this.from) / 30;
    this.to = Math.max(this.to, last + margin);
    this.from -= margin;
  }

  /** The least time from start to start that a lag asks for, calendars aside. */
  gap(lag) {
    const tail = lag.fromProgress ?? (lag.type.startsWith("FINISH") ? this.byId.get(lag.from).duration : 0);
    const head = lag.toProgress ?? (lag.type.endsWith("FINISH") ? this.byId.get(lag.to).duration : 0);
    return tail + lag.min - head;
  }

  hue(key) {
    if (!this.hues.has(key)) this.hues.set(key, HUES[this.hues.size % HUES.length]);
    return this.hues.get(key);
  }

  /** The breaks of any of these resources, as sorted pairs that do not overlap. */
  breaksOf(resourceIds) {
    const calendars = new Set([...resourceIds].map((id) => this.resources.get(id)?.calendar));
    const pairs = [...calendars].flatMap((calendar) => {
      const ends = this.breaks.get(calendar) ?? [];
      return ends.flatMap((time, i) => (i % 2 ? [] : [[time, ends[i + 1]]]));
    });
    const merged = [];
    for (const [from, to] of pairs.sort((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && from <= last[1]) last[1] = Math.max(last[1], to);
      else merged.push([from, to]);
    }
    return merged;
  }

  /** The breaks in which none of these activities' calendars is open. */
  commonBreaks(activities) {
    const byCalendar = groupBy(
      new Set(activities.flatMap((activity) => [...activity.demands.keys()])),
      (id) => [this.resources.get(id).calendar].filter((calendar) => calendar !== undefined),
    );
    const changes = [...byCalendar.values()].flatMap((ids) => this.breaksOf(ids).map(([from, to]) => [from, to, 1]));
    const steps = staircase(changes);
    return steps.flatMap(([time, closed], i) => (closed === byCalendar.size ? [[time, steps[i + 1][0]]] : []));
  }

  reservationsOf(resource) {
    return resource.reservations
      .map(({ from, to, amount }) => ({ start: from, finish: to, amount: amount ?? resource.capacity }))
      .filter(({ start, finish }) => finish > this.from && start < this.to);
  }
}

/** Turns triples of from, to and amount into pairs of a time and the sum from then on. */
function staircase(spans) {
  const changes = new Map();
  for (const [from, to, amount] of spans) {
    changes.set(from, (changes.get(from) ?? 0) + amount);
    changes.set(to, (changes.get(to) ?? 0) - amount);
  }
  let sum = 0;
  return [...changes].sort((a, b) => a[0] - b[0]).map(([time, change]) => [time, (sum += change)]);
}

/** Gives each span the first lane that is free, and returns pairs of span and lane. */
function inLanes(spans) {
  const ends = [];
  return [...spans].sort((a, b) => a.start - b.start).map((span) => {
    const free = ends.findIndex((end) => end <= span.start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = span.finish;
    return [span, lane];
  });
}
