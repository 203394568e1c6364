"use strict";
const LABELLED_UP_TO = 12;

/** Arrows between the points of bars. */
class Arrows {
  constructor(project, barOf) {
    this.project = project;
    this.barOf = barOf;
  }

  ofLags(lags) {
    const labelled = this.project.activities.length <= ROOMY_UP_TO && lags.length <= LABELLED_UP_TO;
    const share = (id, finish, progress) =>
      (progress === undefined ? Number(finish) : progress / Math.max(1, this.project.byId.get(id).duration));
    return this.between(lags.slice(0, MOST_LISTED).map((lag) => ({
      tail: [lag.from, share(lag.from, lag.type.startsWith("FINISH"), lag.fromProgress)],
      head: [lag.to, share(lag.to, lag.type.endsWith("FINISH"), lag.toProgress)],
      className: lag.max !== undefined || lag.min < 0 ? "lag maximal" : "lag",
      text: labelled && (lag.min !== 0 || lag.max !== undefined) ? lagRange(lag, this.project.clock) : "",
    })));
  }

  /** From the finish of each pair's first activity to the start of its second. */
  ofPairs(pairs, className) {
    return this.between(pairs.slice(0, MOST_LISTED).map(([first, second]) => ({ tail: [first.id, 1], head: [second.id, 0], className })));
  }

  /** Every bar is drawn before any is measured, so the page is laid out once. */
  between(arrows) {
    const ends = arrows.map(({ tail, head }) => [tail, head].map(([id, share]) => [this.barOf(id), share]));
    const origin = byId("body").getBoundingClientRect();
    const point = ([bar, share]) => {
      const box = bar.getBoundingClientRect();
      return [box.left - origin.left + share * box.width, box.top - origin.top + box.height / 2];
    };
    return arrows.map(({ className, text }, i) => {
      const [[x1, y1], [x2, y2]] = ends[i].map(point);
      const bend = Math.min(60, 16 + Math.abs(x2 - x1) / 3);
      const arrow = shape("g", { class: className },
        shape("path", { class: "line", d: `M${x1} ${y1}C${x1 + bend} ${y1} ${x2 - bend} ${y2} ${x2} ${y2}` }),
        shape("path", { d: `M${x2 - 6} ${y2 - 4}l6 4l-6 4` }));
      if (text) {
        const steep = Math.abs(x2 - x1) < 40 && x2 > 90;
        const place = steep ? { x: x2 - 12, y: y2 + 4, "text-anchor": "end" } : { x: (x1 + x2) / 2 + 6, y: (y1 + y2) / 2 + 4 };
        arrow.append(shape("text", place, text));
      }
      return arrow;
    });
  }
}
