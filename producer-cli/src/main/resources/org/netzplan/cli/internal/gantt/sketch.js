"use strict";
/** Moves activities behind the least lags that lead forward. Going round a cycle would never end. */
function sketchConflict(project) {
  const seen = new Set();
  const order = [];
  const forward = groupBy(project.lags.filter((lag) => lag.min !== null && gap(lag, project) >= 0), (lag) => [lag.from]);
  const entered = new Set([...forward.values()].flat().map((lag) => lag.to));
  const stack = [...project.byId.keys()].sort((a, b) => entered.has(a) - entered.has(b)).reverse().map((id) => [id, false]);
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
      const next = project.byId.get(lag.to);
      if (seen.has(next.id) && next.fixedStart === undefined) {
        next.start = Math.max(next.start, project.byId.get(id).start + gap(lag, project));
        next.finish = next.start + next.duration;
      }
    }
  }
  const last = project.activities.reduce((most, activity) => Math.max(most, activity.finish), project.from + 1);
  // The margins leave room for arrows.
  const margin = (last - project.from) / 30;
  project.to = Math.max(project.to, last + margin);
  project.from -= margin;
}

/** The least time from start to start that a lag asks for, calendars aside. */
function gap(lag, project) {
  const tail = lag.fromProgress ?? (lag.type.startsWith("FINISH") ? project.byId.get(lag.from).duration : 0);
  const head = lag.toProgress ?? (lag.type.endsWith("FINISH") ? project.byId.get(lag.to).duration : 0);
  return tail + lag.min - head;
}
