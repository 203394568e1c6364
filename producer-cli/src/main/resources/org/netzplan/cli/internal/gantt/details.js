"use strict";
const MOST_LISTED = 300;

function lagRange(lag, clock) {
  const [min, max] = [lag.min, lag.max].map((value) => (value === null || value === undefined ? null : clock.length(value)));
  if (max === null) return min === null ? "no bound" : `at least ${min}`;
  return min === null ? `at most ${max}` : min === max ? `exactly ${min}` : `${min} to ${max}`;
}

/** A heading over a list of items, each a line with a smaller one below it. Nothing if there are none. */
function section(heading, items, linesOf) {
  const shown = items.slice(0, MOST_LISTED).map(linesOf)
    .map(([line, below]) => element("li", "", ...[line].flat(), element("small", "", ...[below].flat())));
  const rest = items.length > MOST_LISTED ? [element("li", "", `and ${number(items.length - MOST_LISTED)} more`)] : [];
  return items.length ? [element("h3", "", heading), element("ul", "", ...shown, ...rest)] : [];
}

function lagSection(lags, project, selected) {
  const name = (id) => (id === selected ? "this" : link("activity", id));
  const point = (end, progress) => (progress === undefined ? end : `${project.clock.length(progress)} of work`);
  return section("Lags", lags, (lag) => {
    const [tail, head] = lag.type.toLowerCase().split("_");
    const calendar = lag.calendar === undefined ? "" : ` of working time in ${lag.calendar}`;
    const rule = `${point(tail, lag.fromProgress)} to ${point(head, lag.toProgress)}: ${lagRange(lag, project.clock)}${calendar}`;
    return [[name(lag.from), " → ", name(lag.to)], rule];
  });
}

/** A cause in the words of the printed tables, with a link to the activity that is in the way. */
function cause({ kind, id, behind }, project) {
  const name = (text) => (project.byId.has(text) ? link("activity", text) : text);
  const [alone, beforeId] = project.causes[kind];
  const words = id === undefined || beforeId === "" ? [alone] : [beforeId, " ", kind === "LAG" ? name(id) : id];
  return behind === undefined ? words : [...words, ", behind ", name(behind)];
}

function panel(title, facts, ...sections) {
  const close = element("button", "close", "×");
  close.setAttribute("aria-label", "Close");
  return [close, element("h2", "", title), element("dl", "", ...definitions(facts).flat()), ...sections.flat()];
}

function concessionSection(id, project) {
  return section("Concessions", project.concessions.get(id) ?? [], (concession) => [concession.message ?? concession.kind, ""]);
}

function activityDetails(activity, project) {
  const { clock, schedule } = project;
  const { id, order, before } = activity;
  const point = (time) => (time === undefined ? undefined : clock.point(time));
  const length = (units) => (units === undefined ? undefined : clock.length(units));
  const listed = (map) => [...map].map(([key, amount]) => `${number(amount)} × ${key}`).join(", ");
  return panel(id, [
    ["Order", order !== undefined && schedule ? link("order", order, `${order}: its critical chain`) : order],
    ["Product", activity.product],
    ["State", activity.state === "PLANNED" ? undefined : activity.state?.toLowerCase()],
    ["Start", schedule && point(activity.start)],
    ["Finish", schedule && point(activity.finish)],
    ["Work", length(activity.duration)],
    ["Held by", activity.heldBy && cause(activity.heldBy, project)],
    ["Float", length(activity.float)],
    ["Slack", activity.float === undefined ? length(activity.slack) : undefined],
    ["Before", before && point(before.start) + (before.left.length ? ` on ${before.left.join(", ")}` : "")],
    ["Release", point(activity.release)],
    ["Pinned to", point(activity.fixedStart)],
    ["Due", point(project.orders.get(order)?.due ?? activity.due)],
    ["Deadline", point(activity.deadline)],
    ["Alternative", activity.alternative ?? undefined],
    ["Needs", listed(activity.demands)],
    ["Consumes", listed(activity.consumes)],
    ["Family", activity.family === activity.product ? undefined : activity.family],
  ],
  concessionSection(id, project),
  section("Changeovers", project.changeoversFor.get(id) ?? [], (c) => [c.resource, `${point(c.start)} to ${point(c.finish)}`]),
  lagSection(project.lagsOf.get(id) ?? [], project, id));
}

function orderDetails(id, chain, project) {
  const { clock } = project;
  const { completion, due, lateness, delays = [] } = project.orders.get(id) ?? { completion: chain[0].finish };
  return panel(id, [
    ["Complete", clock.point(completion)],
    ["Due", due === undefined ? undefined : clock.point(due)],
    [lateness > 0 ? "Late by" : "Early by", lateness ? clock.length(Math.abs(lateness)) : undefined],
  ],
  concessionSection(id, project),
  section("Where its time went", delays, (delay) => [cause(delay, project), clock.length(delay.amount)]),
  section("Critical chain, from the end", project.activities.some((activity) => activity.heldBy) ? chain : [], (step) =>
    [link("activity", step.id), step.heldBy ? ["held by ", ...cause(step.heldBy, project)] : step.state?.toLowerCase() ?? ""]));
}

function conflictDetails(project) {
  const supply = ({ stock, receipts }) =>
    [`${number(stock)} in stock`, ...receipts.map(({ at, amount }) => `${number(amount)} at ${project.clock.point(at)}`)].join("; ");
  return [element("h2", "", "The conflict"),
    "These activities have no schedule even on their own. The bars only sketch their order: each stands after its release and the lags that lead forward to it.",
    ...lagSection(project.lags, project),
    ...section("Resources", [...project.resources.values()], ({ id, capacity, calendar }) =>
      [id, `capacity ${capacity}${calendar === undefined ? "" : ", calendar " + calendar}`]),
    ...section("Materials", [...project.materials.values()], (material) => [material.id, supply(material)])];
}
