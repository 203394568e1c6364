"use strict";
/** What is selected: the bars that stand out, the arrows between them, and the panel beside the chart. */
function focusOn(kind, id, project) {
  if (kind === "order") {
    const chain = project.chainOf(id);
    const steps = chain.slice(1).map((step, i) => [step, chain[i]]);
    const waits = chain.map((step) => [project.blockerOf(step), step]).filter(([other]) => other && other.order !== id);
    return {
      id: chain[0].id,
      selected: new Set(chain.map((step) => step.id)),
      related: new Set([...project.members.get(id), ...waits.flat()].map((activity) => activity.id)),
      arrows: (arrows) => [...arrows.ofPairs(steps, "step"), ...arrows.ofPairs(waits, "wait")],
      details: orderDetails(id, chain, project),
    };
  } else if (kind === "activity") {
    const activity = project.byId.get(id);
    const lags = project.lagsOf.get(id) ?? [];
    const others = [...(project.members.get(activity.order) ?? []), project.blockerOf(activity) ?? activity];
    return {
      id,
      selected: new Set([id]),
      related: new Set([...others.map((other) => other.id), ...lags.flatMap((lag) => [lag.from, lag.to])]),
      arrows: (arrows) => arrows.ofLags(lags),
      details: activityDetails(activity, project),
    };
  }
  return {
    selected: new Set(),
    related: new Set(),
    arrows: (arrows) => arrows.ofLags(project.schedule ? [] : project.lags),
    details: project.schedule ? [] : conflictDetails(project),
  };
}
