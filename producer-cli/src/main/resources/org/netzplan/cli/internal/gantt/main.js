"use strict";
const TICK_GAP = 84;
const WIDEST_TRACK = 2000000;
const PINNED_LOADS_UP_TO = 18;
const DENSE_BELOW_ZOOM = 2;
const scroller = byId("scroller");
const state = { project: null, view: "", rows: null, zoom: 1, opening: true, track: 1, focus: null, clicked: null, matches: new Set() };

function show(data) {
  const { event } = data;
  const project = data.network ? new Project(data) : null;
  Object.assign(state, { project, zoom: 1, opening: true, focus: project && focusOn(null, null, project) });
  document.title = `${event.requestId} – Netzplan`;
  byId("name").textContent = byId("name").title = event.requestId;
  byId("status").textContent = event.status + (event.fallback ? ": fallback shown" : "");
  byId("status").className = event.status;
  byId("figures").replaceChildren(...figures(event, project));
  byId("reasons").replaceChildren(...notes(data, project));
  byId("reasons").hidden = data.notes.length === 0;
  byId("tools").hidden = byId("main").hidden = !project;
  if (project) {
    const hasOrders = project.members.size > 0;
    document.querySelector("[data-view=order]").hidden = !hasOrders;
    byId("corner").textContent = project.clock.caption;
    byId("moved").hidden = !project.activities.some((activity) => activity.before);
    byId("moved").setAttribute("aria-pressed", false);
    setView(!project.schedule ? "activity" : hasOrders ? "order" : project.activities.length > DRAWN_AT_ONCE_UP_TO ? "resource" : "activity");
  }
}

function setView(view) {
  const { project } = state;
  state.rows?.watcher.disconnect();
  const rows = new Rows(project, (id) =>
    ({ selected: state.focus.selected.has(id), related: state.focus.related.has(id), match: state.matches.has(id) }));
  Object.assign(state, { view, rows });
  const loads = !project.schedule ? [] : [...(view === "resource" ? [] : rows.loads()), ...rows.levels()];
  const drawn = view === "order" ? rows.byOrder() : view === "resource" ? rows.byResource() : rows.byActivity();
  byId("rows").replaceChildren(fragment(drawn));
  byId("load-rows").replaceChildren(fragment(loads));
  byId("loads").hidden = loads.length === 0;
  byId("loads").classList.toggle("many", loads.length > PINNED_LOADS_UP_TO);
  byId("loads").firstChild.textContent = !project.materials.size ? "Load" : view === "resource" ? "Materials" : "Load and materials";
  const loadHeight = loads.length > PINNED_LOADS_UP_TO ? 24 : Math.max(15, Math.min(40, Math.floor(innerHeight / 4 / loads.length)));
  byId("sheet").style.setProperty("--load-height", `${loadHeight}px`);
  byId("sheet").style.setProperty("--widest-label", `${widestLabel(rows.labels)}px`);
  byId("sheet").classList.toggle("roomy", rows.roomy);
  for (const button of byId("views").children) button.setAttribute("aria-pressed", button.dataset.view === view);
  find();
  select(state.focus, true);
}

/** Only the labels with the most letters are measured. */
function widestLabel(labels) {
  const pen = document.createElement("canvas").getContext("2d");
  const { fontSize, fontFamily } = getComputedStyle(document.body);
  pen.font = `${fontSize} ${fontFamily}`;
  const longest = labels.map(({ name, note }) => name + note).sort((a, b) => b.length - a.length).slice(0, 50);
  return Math.ceil(Math.max(0, ...longest.map((text) => pen.measureText(text).width)));
}

function barOf(id) {
  return state.clicked?.isConnected && state.clicked.dataset.id === id ? state.clicked : state.rows.barOf(id);
}

function select(focus, reveal) {
  state.focus = focus;
  state.rows.bars.forEach((bar) => state.rows.highlighted(bar));
  byId("rows").classList.toggle("focus", focus.selected.size > 0);
  byId("details").replaceChildren(...focus.details);
  byId("details").hidden = focus.details.length === 0;
  byId("details").scrollTop = 0;
  layOut();
  if (focus.id !== undefined && reveal) barOf(focus.id).scrollIntoView({ block: "nearest", inline: "nearest" });
}

function visibleTrack() {
  return Math.max(100, scroller.clientWidth - byId("corner").offsetWidth);
}

/** Sets the width of the track, keeping the time under the anchor, in pixels from its left edge, where it is. */
function layOut(anchor = 0) {
  const { activities, now, from } = state.project;
  // A large plan opens at now, with a pixel for each activity, and has thin bars so that many orders fit on the screen.
  const overview = activities.length > DRAWN_AT_ONCE_UP_TO ? activities.length / visibleTrack() : 1;
  if (state.opening) state.zoom = Math.max(1, overview);
  const held = state.opening ? visibleTrack() / 10 : anchor;
  const share = state.opening ? state.rows.track.share(now ?? from) : (scroller.scrollLeft + anchor) / state.track;
  state.opening = false;
  const dense = state.view === "order" && activities.length > 5 * ROOMY_UP_TO && state.zoom < DENSE_BELOW_ZOOM * overview;
  if (dense !== byId("sheet").classList.contains("dense")) {
    const down = scroller.scrollTop / scroller.scrollHeight;
    byId("sheet").classList.toggle("dense", dense);
    scroller.scrollTop = down * scroller.scrollHeight;
  }
  state.track = visibleTrack() * state.zoom;
  byId("sheet").style.width = `${byId("corner").offsetWidth + state.track}px`;
  scroller.scrollLeft = share * state.track - held;
  byId("lags").replaceChildren(...state.focus.arrows(new Arrows(state.project, barOf)));
  drawSight();
}

function zoomBy(factor, anchor = visibleTrack() / 2) {
  const most = Math.min(WIDEST_TRACK, 100 * (state.project.to - state.project.from)) / visibleTrack();
  state.zoom = Math.max(1, Math.min(most, state.zoom * factor));
  layOut(anchor);
}

/** Only the ticks and bars in sight are drawn, so a deep zoom costs no more than the whole view. */
function drawSight() {
  const { project, rows, track } = state;
  const perPixel = (project.to - project.from) / track;
  const from = project.from + Math.max(0, scroller.scrollLeft - TICK_GAP) * perPixel;
  const to = Math.min(project.to, project.from + (scroller.scrollLeft + visibleTrack()) * perPixel);
  rows.bringInSight(from, to);
  const ticks = project.clock.ticks(from, to, TICK_GAP * perPixel);
  const now = (...text) => (project.now >= project.from && project.now <= project.to ? [rows.track.place(element("div", "now", ...text), project.now, null)] : []);
  byId("ticks").replaceChildren(...ticks.map(({ time, text }) => rows.track.place(element("div", "tick", text), time, null)), ...now("now"));
  byId("grid").replaceChildren(...ticks.map(({ time }) => rows.track.place(element("i"), time, null)), ...now());
}

/** The legend explains what has been drawn so far. */
function explain() {
  for (const key of byId("legend").children) key.hidden = !byId("sheet").querySelector(key.dataset.for);
}

function find() {
  const wanted = byId("search").value.trim().toLowerCase();
  const onlyMoved = byId("moved").getAttribute("aria-pressed") === "true";
  const fits = (a) => (!onlyMoved || a.before)
    && [a.id, a.order, a.product, ...a.demands.keys()].some((text) => text?.toLowerCase().includes(wanted));
  const searching = wanted !== "" || onlyMoved;
  state.matches = new Set(searching ? state.project.activities.filter(fits).map((activity) => activity.id) : []);
  state.rows.bars.forEach((bar) => state.rows.highlighted(bar));
  byId("rows").classList.toggle("searching", searching);
  byId("rows").classList.toggle("only-moved", onlyMoved);
  const { size } = state.matches;
  byId("found").textContent = searching ? `${number(size)} found${size ? "; Enter steps through them" : ""}` : "";
}

function selectTarget(target, reveal) {
  select(focusOn(target?.dataset.kind, target?.dataset.id, state.project), reveal);
}

byId("views").onclick = (click) => click.target.dataset.view && setView(click.target.dataset.view);
byId("zoom-in").onclick = () => zoomBy(2);
byId("zoom-out").onclick = () => zoomBy(0.5);
byId("zoom-fit").onclick = () => zoomBy(0);
byId("search").oninput = find;
byId("search").onkeydown = (key) => {
  const matches = [...state.matches];
  if (key.key === "Enter" && matches.length) {
    select(focusOn("activity", matches[(matches.indexOf(state.focus.id) + 1) % matches.length], state.project), true);
  }
};
byId("moved").onclick = ({ target }) => {
  target.setAttribute("aria-pressed", target.getAttribute("aria-pressed") !== "true");
  byId("search").focus();
  find();
};
byId("rows").onclick = ({ target }) => {
  state.clicked = target.closest(".bar");
  selectTarget(state.clicked ?? target.closest(".label")?.querySelector(".link"), !state.clicked);
};
byId("details").onclick = ({ target }) => target.matches("button") && selectTarget(target, true);
document.onkeydown = (key) => key.key === "Escape" && state.project && selectTarget(null);
scroller.onscroll = () => state.project && drawSight();
scroller.addEventListener("wheel", (wheel) => {
  if (wheel.ctrlKey || wheel.metaKey) {
    wheel.preventDefault();
    zoomBy(Math.exp(-Math.max(-50, Math.min(50, wheel.deltaY)) / 100), wheel.clientX - scroller.getBoundingClientRect().left - byId("corner").offsetWidth);
  }
}, { passive: false });
window.onbeforeprint = () => [...(state.rows?.undrawn.keys() ?? [])].forEach((row) => state.rows.draw(row));
new MutationObserver(explain).observe(byId("rows"), { childList: true, subtree: true });
window.onresize = () => state.project && layOut();

const charts = [...document.querySelectorAll(".chart-data")];
// Each begins with its id and status, so the list is made without parsing whole projects.
const TITLE = /^\{"title":("(?:[^"\\]|\\.)*")/;
byId("request").append(...charts.map((chart) => new Option(JSON.parse(TITLE.exec(chart.textContent)[1]))));
byId("request").hidden = charts.length < 2;
byId("request").onchange = () => show(JSON.parse(charts[byId("request").selectedIndex].textContent));
if (charts.length) byId("request").onchange();
