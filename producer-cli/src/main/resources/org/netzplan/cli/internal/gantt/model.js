"use strict";
const HUES = [255, 55, 155, 305, 95, 200, 350, 130, 280, 30, 178, 328];

const indexed = (items = []) => new Map(items.map((item) => [item.id, item]));
const amounts = (object = {}) => new Map(Object.entries(object).filter(([, amount]) => amount > 0));

/** A request and its schedule or fallback, joined. For a conflict, the starts are only a sketch. */
class Project {
  constructor(data) {
    const { event, network } = data;
    this.schedule = event.schedule ?? event.fallback?.schedule;
    this.now = network.now;
    this.from = data.from;
    this.to = data.to;
    this.clock = data.offsets ? new WallClock(data) : new UnitClock();
    this.causes = data.causes;
    this.breaks = new Map(Object.entries(data.breaks));
    this.resources = indexed(network.resources);
    this.pools = indexed(network.pools);
    this.materials = indexed(network.materials);
    this.orders = indexed(this.schedule?.orders);
    this.activities = this.schedule ? this.placed(network) : network.activities.map((activity) => this.unplaced(activity));
    this.byId = indexed(this.activities);
    this.lags = network.lags.filter((lag) => this.takes(lag.from, lag.fromAlternative) && this.takes(lag.to, lag.toAlternative));
    this.lagsOf = groupBy(this.lags, (lag) => new Set([lag.from, lag.to]));
    this.users = groupBy(this.activities, (activity) => activity.demands.keys());
    this.consumers = groupBy(this.activities, (activity) => activity.consumes.keys());
    this.members = groupBy(this.activities, (activity) => (activity.order === undefined ? [] : [activity.order]));
    this.changeoversOn = groupBy(this.schedule?.changeovers ?? [], (changeover) => [changeover.resource]);
    this.changeoversFor = groupBy(this.schedule?.changeovers ?? [], (changeover) => [changeover.activity]);
    // A resource or a material may have the id of an order, but a fallback concedes nothing on those.
    this.concessions = groupBy(event.fallback?.concessions ?? [], ({ id, to }) => new Set([id, to ?? id]));
    this.hues = new Map();
    this.closed = new Map();
    if (!this.schedule) sketchConflict(this);
  }

  placed(network) {
    const asked = indexed(network.activities);
    const previous = indexed(network.previous);
    return this.schedule.activities.map((placed) => {
      const own = asked.get(placed.id) ?? {};
      const way = indexed(own.alternatives).get(placed.alternative);
      const named = amounts(way?.demands ?? own.demands);
      const demands = amounts(placed.demands);
      const chosen = [...demands.keys()].filter((id) => (way ? !amounts(own.demands).has(id) : !named.has(id)));
      const duration = way?.duration ?? own.duration ?? placed.finish - placed.start;
      const activity = { ...own, ...placed, duration, demands, chosen, consumes: amounts(placed.consumes) };
      return { ...activity, before: movedFrom(activity, previous.get(placed.id)) };
    });
  }

  unplaced(activity) {
    const start = activity.fixedStart ?? Math.max(activity.release ?? 0, this.now ?? 0, 0);
    const [demands, consumes] = [activity.demands, activity.consumes].map(amounts);
    return { ...activity, start, finish: start + activity.duration, demands, consumes, chosen: [] };
  }

  /** Whether the activity is there, and goes the way for which a lag holds. */
  takes(id, way) {
    return this.byId.has(id) && (!this.schedule || way === undefined || way === (this.byId.get(id).alternative ?? ""));
  }

  hue(key) {
    if (!this.hues.has(key)) this.hues.set(key, HUES[this.hues.size % HUES.length]);
    return this.hues.get(key);
  }

  /** The breaks in the calendars of any of these resources, as sorted pairs that do not overlap. */
  breaksOf(resourceIds) {
    const calendars = [...new Set([...resourceIds].map((id) => this.resources.get(id)?.calendar))].sort();
    const key = JSON.stringify(calendars);
    if (!this.closed.has(key)) {
      this.closed.set(key, merged(calendars.flatMap((calendar) => {
        const ends = this.breaks.get(calendar) ?? [];
        return ends.flatMap((time, i) => (i % 2 ? [] : [[time, ends[i + 1]]]));
      })));
    }
    return this.closed.get(key);
  }

  downtimesOf(resourceIds) {
    const downtimes = [...resourceIds].flatMap((id) => this.resources.get(id)?.downtimes ?? []);
    return merged(downtimes.map(({ from, to }) => [from, to])).filter(([from, to]) => to > this.from && from < this.to);
  }

  /** Where work on these resources rests between its start and its finish. */
  pausesOf(resourceIds, start, finish) {
    const within = (pairs) => pairs.filter(([from, to]) => to > start && from < finish)
      .map(([from, to]) => [Math.max(from, start), Math.min(to, finish)]);
    return merged([...within(this.breaksOf(resourceIds)), ...within(this.downtimesOf(resourceIds))]);
  }

  /** The breaks in which none of these activities' calendars is open. */
  commonBreaks(activities) {
    const byCalendar = groupBy(
      new Set(activities.flatMap((activity) => [...activity.demands.keys()])),
      (id) => [this.resources.get(id)?.calendar].filter((calendar) => calendar !== undefined),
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

  /** Pairs of a time and what is on hand from then on. */
  levelsOf(material) {
    const receipts = material.receipts.map(({ at, amount }) => [at, Infinity, amount]);
    const taken = (this.consumers.get(material.id) ?? []).map((a) => [a.start, Infinity, -a.consumes.get(material.id)]);
    return staircase([[-Infinity, Infinity, material.stock], ...receipts, ...taken]).filter(([time]) => time <= this.to);
  }

  /** The activity that this one waits for, if it waits for one. */
  blockerOf({ heldBy }) {
    return this.byId.get(heldBy?.behind ?? (heldBy?.kind === "LAG" ? heldBy.id : undefined));
  }

  /** The earlier work of its order that lets an activity start last. Breaks are left out of that account. */
  feederOf(activity) {
    if ((activity.state ?? "PLANNED") !== "PLANNED") return undefined;
    const into = (point, a, progress) => progress ?? (point === "FINISH" ? a.finish - a.start : 0);
    let [feeder, latest] = [undefined, activity.release ?? -Infinity];
    for (const lag of this.lagsOf.get(activity.id) ?? []) {
      const tail = this.byId.get(lag.from);
      if (tail === activity || tail.order !== activity.order || tail.start > activity.start || lag.min === null) continue;
      if (activity.heldBy?.kind === "LAG" && activity.heldBy.id === tail.id) return tail;
      const [from, to] = lag.type.split("_");
      const ready = tail.start + into(from, tail, lag.fromProgress) + lag.min - into(to, activity, lag.toProgress);
      if (ready >= latest) [feeder, latest] = [tail, ready];
    }
    return feeder;
  }

  /** The activities of an order that decide when it is complete, from its last one backwards. */
  chainOf(orderId) {
    const chain = new Set();
    let next = (this.members.get(orderId) ?? []).reduce((last, a) => (last?.finish > a.finish ? last : a), undefined);
    for (; next && !chain.has(next); next = this.feederOf(next)) chain.add(next);
    return [...chain];
  }
}

/** Its entry in the plan before, if it has another start, way or machine than there. */
function movedFrom(activity, before) {
  if (!before) return undefined;
  const left = [...amounts(before.demands).keys()].filter((id) => !activity.demands.has(id));
  const moved = before.start !== activity.start || left.length || (before.alternative ?? null) !== activity.alternative;
  return moved ? { start: before.start, left } : undefined;
}
