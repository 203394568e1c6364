"use strict";
const LAGS_SHOWN = 300;

function definitions(pairs) {
  return pairs.filter(([, value]) => value !== undefined && value !== "")
    .map(([term, value]) => [element("dt", "", term), element("dd", "", value)]);
}

function lagRange(lag, clock) {
  const [min, max] = [lag.min, lag.max].map((value) => (value === null || value === undefined ? null : clock.length(value)));
  if (max === null) return min === null ? "no bound" : `at least ${min}`;
  return min === null ? `at most ${max}` : min === max ? `exactly ${min}` : `${min} to ${max}`;
}

function lagList(lags, project, selected) {
  return element("ul", "", ...lags.slice(0, LAGS_SHOWN).map((lag) => {
    const link = (id) => {
      if (id === selected) return "this";
      const button = element("button", "", id);
      button.dataset.id = id;
      return button;
    };
    const [tail, head] = lag.type.toLowerCase().split("_");
    const point = (name, progress) => (progress === undefined ? name : `${project.clock.length(progress)} of work`);
    const calendar = lag.calendar === undefined ? "" : ` of working time in ${lag.calendar}`;
    const rule = `${point(tail, lag.fromProgress)} to ${point(head, lag.toProgress)}: ${lagRange(lag, project.clock)}${calendar}`;
    return element("li", "", link(lag.from), " → ", link(lag.to), element("small", "", rule));
  }), ...(lags.length > LAGS_SHOWN ? [element("li", "", `and ${number(lags.length - LAGS_SHOWN)} more`)] : []));
}

function activityDetails(activity, project) {
  const { clock, schedule } = project;
  const point = (time) => (time === undefined ? undefined : clock.point(time));
  const lags = project.lagsOf.get(activity.id) ?? [];
  const facts = definitions([
    ["Order", activity.order],
    ["Product", activity.product],
    ["Start", schedule && point(activity.start)],
    ["Finish", schedule && point(activity.finish)],
    ["Work", clock.length(activity.duration)],
    ["Slack", schedule && clock.length(activity.slack)],
    ["Release", point(activity.release)],
    ["Pinned to", point(activity.fixedStart)],
    ["Due", point(project.orders.get(activity.order)?.due ?? activity.due)],
    ["Deadline", point(activity.deadline)],
    ["Needs", [...activity.demands].map(([id, amount]) => `${amount} × ${id}`).join(", ")],
  ]);
  const close = element("button", "close", "×");
  close.setAttribute("aria-label", "Close");
  return [close, element("h2", "", activity.id), element("dl", "", ...facts.flat()),
    element("h3", "", lags.length ? "Lags" : "No lags"), lagList(lags, project, activity.id)];
}

function conflictDetails(project) {
  const resources = [...project.resources.values()].map(({ id, capacity, calendar }) =>
    element("li", "", id, element("small", "", `capacity ${capacity}${calendar === undefined ? "" : ", calendar " + calendar}`)));
  return [element("h2", "", "The conflict"),
    "These activities have no schedule even on their own. The bars only sketch their order: each stands after its release and the lags that lead forward to it.",
    ...(project.lags.length ? [element("h3", "", "Lags"), lagList(project.lags, project)] : []),
    ...(resources.length ? [element("h3", "", "Resources"), element("ul", "", ...resources)] : [])];
}

function figures(event, project) {
  const { schedule, infeasibility, counts } = event;
  const orders = schedule?.orders.filter((order) => order.lateness !== undefined) ?? [];
  const bound = schedule && (schedule.optimal ? "optimal" : number(schedule.lowerBound));
  const tardy = schedule?.objective === "WEIGHTED_TARDINESS";
  const words = (name) => name.toLowerCase().replaceAll("_", " ");
  return definitions([
    ["Proof", infeasibility && words(infeasibility.kind)],
    ["Too little by", infeasibility?.overshoot === undefined ? undefined : project?.clock.length(infeasibility.overshoot)],
    ["Activities", counts?.activities ? number(counts.activities) : undefined],
    [schedule?.finishAt ? "Finish" : "Makespan", schedule && project?.clock.point(schedule.makespan)],
    ["Late orders", orders.length ? `${orders.filter((order) => order.lateness > 0).length} of ${orders.length}` : undefined],
    ["Weighted tardiness", schedule?.weightedTardiness === undefined ? undefined : number(schedule.weightedTardiness)],
    [tardy ? "Bound on tardiness" : "Bound on makespan", bound],
    ["Method", event.method === "UNKNOWN" ? undefined : event.method],
  ]).map((pair) => element("div", "", ...pair));
}

/** An arrow for each lag, between the points of the two bars that it joins. */
function lagArrows(lags, project, barOf, origin) {
  const end = (id, finish, progress) => {
    const box = barOf(id).getBoundingClientRect();
    const share = progress === undefined ? Number(finish) : progress / Math.max(1, project.byId.get(id).duration);
    return [box.left - origin.left + share * box.width, box.top - origin.top + box.height / 2];
  };
  return lags.slice(0, LAGS_SHOWN).map((lag) => {
    const [x1, y1] = end(lag.from, lag.type.startsWith("FINISH"), lag.fromProgress);
    const [x2, y2] = end(lag.to, lag.type.endsWith("FINISH"), lag.toProgress);
    const bend = Math.min(60, 16 + Math.abs(x2 - x1) / 3);
    const arrow = shape("g", { class: lag.max !== undefined || lag.min < 0 ? "lag maximal" : "lag" },
      shape("path", { class: "line", d: `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}` }),
      shape("path", { d: `M${x2 - 6} ${y2 - 4}l6 4l-6 4` }));
    if (project.activities.length <= ROOMY_UP_TO && lags.length <= 12 && (lag.min !== 0 || lag.max !== undefined)) {
      const steep = Math.abs(x2 - x1) < 40 && x2 > 90;
      const place = steep ? { x: x2 - 12, y: y2 + 4, "text-anchor": "end" } : { x: (x1 + x2) / 2 + 6, y: (y1 + y2) / 2 + 4 };
      arrow.append(shape("text", place, lagRange(lag, project.clock)));
    }
    return arrow;
  });
}
