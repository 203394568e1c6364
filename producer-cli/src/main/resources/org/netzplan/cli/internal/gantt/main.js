"use strict";
const TICK_GAP = 84;
const WIDEST_TRACK = 2000000;
const PINNED_LOADS_UP_TO = 16;
const DENSE_BELOW_ZOOM = 2;
const byId = (id) => document.getElementById(id);
const scroller = byId("scroller");
const state = { project: null, view: "", rows: null, zoom: 1, track: 1, selected: null, clicked: null, matches: [] };

function show(data) {
  const { event, reasons } = data;
  const project = data.network ? new Project(data) : null;
  Object.assign(state, { project, zoom: 1, selected: null });
  document.title = `${event.requestId} – Netzplan`;
  byId("name").textContent = byId("name").title = event.requestId;
  byId("status").textContent = byId("status").className = event.status;
  byId("figures").replaceChildren(...figures(event, project));
  byId("reasons").replaceChildren(...reasons.map((reason) => element("p", "", reason)));
  byId("reasons").hidden = reasons.length === 0;
  byId("tools").hidden = byId("main").hidden = !project;
  if (project) {
    const hasOrders = project.activities.some((activity) => activity.order !== undefined);
    document.querySelector("[data-view=order]").hidden = !hasOrders;
    byId("corner").textContent = project.clock.caption;
    setView(!project.schedule ? "activity" : hasOrders ? "order" : project.activities.length > 2000 ? "resource" : "activity");
  }
}

function setView(view) {
  const { project } = state;
  const rows = new Rows(project);
  Object.assign(state, { view, rows });
  const loads = project.schedule && view !== "resource" ? rows.loads() : [];
  const drawn = view === "order" ? rows.byOrder() : view === "resource" ? rows.byResource() : rows.byActivity();
  byId("rows").replaceChildren(fragment(drawn));
  byId("load-rows").replaceChildren(fragment(loads));
  byId("loads").hidden = loads.length === 0;
  byId("loads").classList.toggle("many", loads.length > PINNED_LOADS_UP_TO);
  const loadHeight = loads.length ? Math.max(16, Math.min(40, Math.floor(innerHeight / 4 / loads.length))) : 30;
  byId("sheet").style.setProperty("--load-height", `${loadHeight}px`);
  byId("sheet").classList.toggle("roomy", rows.roomy);
  for (const button of byId("views").children) button.setAttribute("aria-pressed", button.dataset.view === view);
  for (const key of byId("legend").children) key.hidden = !byId("sheet").querySelector(key.dataset.for);
  find();
  select(state.selected, true);
}

function barOf(id) {
  return state.clicked?.isConnected && state.clicked.dataset.id === id ? state.clicked : state.rows.bars.get(id)[0];
}

function shownLags() {
  const { project, selected } = state;
  return selected !== null ? project.lagsOf.get(selected) ?? [] : project.schedule ? [] : project.lags;
}

function select(id, reveal) {
  const { project, rows } = state;
  state.selected = id;
  byId("rows").querySelectorAll(".selected, .related").forEach((bar) => bar.classList.remove("selected", "related"));
  byId("rows").classList.toggle("focus", id !== null);
  if (id !== null) {
    rows.bars.get(id).forEach((bar) => bar.classList.add("selected"));
    const { order } = project.byId.get(id);
    const siblings = project.activities.filter((other) => order !== undefined && other.order === order).map((other) => other.id);
    [...siblings, ...shownLags().flatMap((lag) => [lag.from, lag.to])]
      .forEach((other) => rows.bars.get(other).forEach((bar) => bar.classList.add("related")));
  }
  const details = id !== null ? activityDetails(project.byId.get(id), project) : project.schedule ? [] : conflictDetails(project);
  byId("details").replaceChildren(...details);
  byId("details").hidden = details.length === 0;
  layOut();
  if (id !== null && reveal) barOf(id).scrollIntoView({ block: "nearest", inline: "nearest" });
}

function visibleTrack() {
  return Math.max(100, scroller.clientWidth - byId("corner").offsetWidth);
}

/** Sets the width of the track, keeping the time under the anchor, in pixels from its left edge, where it is. */
function layOut(anchor = 0) {
  const share = (scroller.scrollLeft + anchor) / state.track;
  // Seen as a whole, a large plan has thin bars so that many orders fit on the screen.
  const dense = state.view === "order" && state.project.activities.length > 5 * ROOMY_UP_TO && state.zoom < DENSE_BELOW_ZOOM;
  if (dense !== byId("sheet").classList.contains("dense")) {
    const down = scroller.scrollTop / scroller.scrollHeight;
    byId("sheet").classList.toggle("dense", dense);
    scroller.scrollTop = down * scroller.scrollHeight;
  }
  state.track = visibleTrack() * state.zoom;
  byId("sheet").style.width = `${byId("corner").offsetWidth + state.track}px`;
  scroller.scrollLeft = share * state.track - anchor;
  byId("lags").replaceChildren(...lagArrows(shownLags(), state.project, barOf, byId("body").getBoundingClientRect()));
  drawAxis();
}

function zoomBy(factor, anchor = visibleTrack() / 2) {
  const most = Math.min(WIDEST_TRACK, 100 * (state.project.to - state.project.from)) / visibleTrack();
  state.zoom = Math.max(1, Math.min(most, state.zoom * factor));
  layOut(anchor);
}

/** Only the ticks in sight are drawn, so a deep zoom costs no more than the whole view. */
function drawAxis() {
  const { project, rows, track } = state;
  const perPixel = (project.to - project.from) / track;
  const from = project.from + Math.max(0, scroller.scrollLeft - TICK_GAP) * perPixel;
  const to = Math.min(project.to, project.from + (scroller.scrollLeft + visibleTrack()) * perPixel);
  const ticks = project.clock.ticks(from, to, TICK_GAP * perPixel);
  byId("ticks").replaceChildren(...ticks.map(({ time, text }) => rows.place(element("div", "tick", text), time, null)));
  const lines = ticks.map(({ time }) => rows.place(element("i"), time, null));
  if (project.now >= project.from) lines.push(rows.place(element("i", "now"), project.now, null, "now"));
  byId("grid").replaceChildren(...lines);
}

function find() {
  const wanted = byId("search").value.trim().toLowerCase();
  const fits = (a) => [a.id, a.order, a.product].some((text) => text?.toLowerCase().includes(wanted));
  state.matches = wanted ? state.project.activities.filter(fits).map((activity) => activity.id) : [];
  const matching = new Set(state.matches);
  state.rows.bars.forEach((bars, id) => bars.forEach((bar) => bar.classList.toggle("match", matching.has(id))));
  byId("rows").classList.toggle("searching", wanted !== "");
  byId("found").textContent = wanted ? `${number(matching.size)} found${matching.size ? "; Enter steps through them" : ""}` : "";
}

byId("views").onclick = (click) => click.target.dataset.view && setView(click.target.dataset.view);
byId("zoom-in").onclick = () => zoomBy(2);
byId("zoom-out").onclick = () => zoomBy(0.5);
byId("zoom-fit").onclick = () => zoomBy(0);
byId("search").oninput = find;
byId("search").onkeydown = (key) => {
  const { matches, selected } = state;
  if (key.key === "Enter" && matches.length) select(matches[(matches.indexOf(selected) + 1) % matches.length], true);
};
byId("rows").onclick = (click) => {
  state.clicked = click.target.closest(".bar");
  select(state.clicked?.dataset.id ?? null, false);
};
byId("details").onclick = ({ target }) => target.matches("button") && select(target.dataset.id ?? null, true);
document.onkeydown = (key) => key.key === "Escape" && state.project && select(null);
scroller.onscroll = () => state.project && drawAxis();
scroller.addEventListener("wheel", (wheel) => {
  if (wheel.ctrlKey || wheel.metaKey) {
    wheel.preventDefault();
    zoomBy(Math.exp(-Math.max(-50, Math.min(50, wheel.deltaY)) / 100), wheel.clientX - byId("corner").getBoundingClientRect().right);
  }
}, { passive: false });
window.onresize = () => state.project && layOut();

const charts = [...document.querySelectorAll(".chart-data")];
// Each begins with its id and status, so the list is made without parsing whole projects.
const TITLE = /^\{"title":("(?:[^"\\]|\\.)*")/;
byId("request").append(...charts.map((chart) => new Option(JSON.parse(TITLE.exec(chart.textContent)[1]))));
byId("request").hidden = charts.length < 2;
byId("request").onchange = () => show(JSON.parse(charts[byId("request").selectedIndex].textContent));
if (charts.length) byId("request").onchange();
