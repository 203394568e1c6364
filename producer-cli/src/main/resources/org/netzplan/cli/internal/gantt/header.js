"use strict";
const OPEN_UP_TO = 8;

function figures(event, project) {
  const { infeasibility, counts } = event;
  const schedule = project?.schedule;
  const orders = schedule?.orders.filter((order) => order.lateness !== undefined) ?? [];
  const bound = event.schedule && (event.schedule.optimal ? "optimal" : number(event.schedule.lowerBound));
  const tardy = schedule?.objective === "WEIGHTED_TARDINESS";
  const counted = (value) => (value === undefined ? undefined : number(value));
  return definitions([
    ["Proof", infeasibility?.kind.toLowerCase().replaceAll("_", " ")],
    ["Too little by", infeasibility?.overshoot === undefined ? undefined : project?.clock.length(infeasibility.overshoot)],
    ["Activities", counted(counts?.activities || undefined)],
    [schedule?.finishAt ? "Finish" : "Makespan", schedule && project.clock.point(schedule.makespan)],
    ["Late orders", orders.length ? `${number(orders.filter((order) => order.lateness > 0).length)} of ${number(orders.length)}` : undefined],
    ["Moved", counted(schedule?.moved)],
    ["Weighted tardiness", counted(schedule?.weightedTardiness)],
    [tardy ? "Bound on tardiness" : "Bound on makespan", bound],
    ["Method", event.method === "UNKNOWN" ? undefined : event.method],
  ]).map((pair) => element("div", "", ...pair));
}

/** What the event says in words. Above a schedule, a long note is folded to leave room for the chart. */
function notes(data, project) {
  return data.notes.map(({ kind, heading, lines }) => {
    const note = element("details", kind, element("summary", "", heading), ...lines.map((line) => element("p", "", line)));
    note.open = !project?.schedule || (kind !== "REASONS" && lines.length <= OPEN_UP_TO);
    return note;
  });
}
