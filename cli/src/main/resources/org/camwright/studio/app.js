// Holds the job's text, sends each edit to be analysed, and shows what comes back. One request is
// under way at a time; edits made meanwhile go together in the next. An edit is answered with a
// draft of what is in sight; the rest, and the G-code, follow when the user pauses.

import { get, post, send } from "./api.js";
import { $, html, notice, say, tabs } from "./dom.js";
import { showSaved, startFiles } from "./files.js";
import { resetForm, showForm, showProblems } from "./form.js";
import { moveCursors, onPlotDrag, plotsInSight, showPlots } from "./plots.js";
import { showChecks, showFigures, showHeadlines, showVerdict } from "./report.js";
import { onShaftMove, showScale, showStage, turnStage } from "./stage.js";
import { moveCutter, showSurvey, showToolpath } from "./toolpath.js";

const DEGREES_A_SECOND = 60;
const PAUSE = 250;
const state = { editor: "Form", view: "Mechanism", study: "", degrees: 0, design: null, programs: [], movable: false };
let edits = {};
let stale = false;
let running = null;
let problems = { all: [], loose: [] };
let whole = true;
let drafted = null;
let pause = 0;
let animation = 0;

/** Counts the changes to the text that did not come from the server, so that a late answer does not undo one. */
let version = 0;

const job = () => ({ name: $("file-name").value || "job.toml", text: $("text").value });

function turnTo(degrees) {
  state.degrees = degrees;
  $("angle").value = degrees;
  const cutting = state.view.startsWith("Toolpath");
  $("angle-text").textContent = cutting ? `${Math.round(degrees / 3.59)} %` : `${degrees}°`;
  turnStage(degrees);
  moveCursors(degrees);
  moveCutter(degrees / 359);
}

function play(on) {
  cancelAnimationFrame(animation);
  $("play").textContent = on ? "Pause" : "Play";
  const [began, from] = [performance.now(), state.degrees];
  const step = () => {
    turnTo(Math.round(from + ((performance.now() - began) / 1000) * DEGREES_A_SECOND) % 360);
    animation = requestAnimationFrame(step);
  };
  animation = on ? requestAnimationFrame(step) : 0;
  if (on) complete();
}

function scrub(degrees) {
  play(false);
  turnTo(degrees);
  if (degrees !== state.design?.draft) complete();
}

function showEditor(name = state.editor) {
  state.editor = name;
  tabs($("editor-tabs"), ["Form", "Text"], name, showEditor);
  $("form").hidden = name !== "Form";
  $("text").hidden = name !== "Text";
  showProblems(name === "Form" ? problems.loose : problems.all, edit, goToLine);
}

function goToLine(number) {
  showEditor("Text");
  const lines = $("text").value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  $("text").setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  $("text").focus();
}

function showView(wanted = state.view) {
  const { design, programs } = state;
  const titles = programs.map((program) => (programs.length > 1 ? `Toolpath: ${program.title.toLowerCase()}` : "Toolpath"));
  const names = ["Mechanism", ...titles, ...(design.survey ? ["Dwell map"] : [])];
  state.view = names.includes(wanted) ? wanted : "Mechanism";
  tabs($("view-tabs"), names, state.view, showView);
  const program = programs[titles.indexOf(state.view)];
  const moving = state.view === "Mechanism";
  $("stage").toggleAttribute("hidden", !moving);
  $("other-view").toggleAttribute("hidden", moving);
  const hint = design.bodies.length === 0 ? "It cannot be put together: see the checks." : state.movable ? "Drag the ringed shaft about the cam." : "";
  $("caption").textContent = moving ? hint : program ? showToolpath(program) : showSurvey(design.survey);
  $("plots").hidden = Boolean(program);
  showFigures(program?.facts ?? design.facts, program ? [] : design.tables);
  turnTo(state.degrees);
  showScale($(moving ? "stage" : "other-view"), design.units);
}

function showStudy(title) {
  state.study = title;
  state.view = state.view.startsWith("Toolpath") ? "Mechanism" : state.view;
  whole = true;
  analyse();
}

function showDesign(design, fields) {
  const waiting = design.machined && design.passed;
  state.design = design;
  state.programs = waiting ? state.programs : [];
  state.movable = Boolean(design.shaft) && fields.some((field) => field.path === "cam.shaft") && !fields.some((field) => field.path === "cam.support" && field.value === "auto");
  say($("job-name"), design.name);
  document.title = `${design.name} - Camwright`;
  $("other-view").classList.toggle("outdated", waiting && state.view.startsWith("Toolpath"));
  showStage(design, state.movable);
  showPlots(design);
  showHeadlines(design.headlines);
  showChecks(design, !waiting);
  tabs($("study-tabs"), design.studies, design.shown, showStudy);
  showView();
}

/** Replaces a draft with the whole of its design, which is the last good one. */
async function complete() {
  const [design, asked] = [state.design, drafted];
  if (!asked || running) return;
  drafted = null;
  const answer = await post("analyse", { ...asked, study: design.shown }).catch((error) => notice(error.message));
  if (design !== state.design || !answer?.design) return;
  Object.assign(design, answer.design, { draft: undefined, shaft: design.shaft });
  showStage(design, state.movable);
  showPlots(design);
  showView();
}

async function settle() {
  await complete();
  if (!running && problems.all.length === 0 && state.design.machined && state.design.passed) measure();
}

/** Has the G-code planned and measured, once the user has paused. */
async function measure() {
  const design = state.design;
  try {
    const answer = await post("machining", job());
    if (design !== state.design || running || problems.all.length > 0) return;
    state.programs = answer.programs;
    $("other-view").classList.remove("outdated");
    showChecks(answer, true);
    showView();
  } catch (error) {
    if (design === state.design && !running) showVerdict("fail", error.message);
  }
}

function show(answer) {
  if ($("text").value !== answer.text) $("text").value = answer.text;
  const loose = answer.fields ? showForm(answer.fields, answer.problems, edit) : answer.problems;
  problems = { all: answer.problems, loose };
  showEditor();
  showSaved();
  if (answer.design) showDesign(answer.design, answer.fields);
  if (answer.design) drafted = answer.design.draft === undefined ? null : job();
  if (state.design) pause = setTimeout(settle, PAUSE);
  const faulty = answer.problems.length > 0;
  if (faulty) showVerdict("fail", state.design ? "The job has a fault; the last good design is shown" : "The job has a fault");
  document.body.classList.toggle("faulty", faulty);
  $("download").disabled = faulty;
  document.dispatchEvent(new Event("redrawn"));
}

async function showProgress() {
  const { text } = await get("progress").catch(() => ({ text: "" }));
  const searching = Boolean(running && text);
  $("progress").textContent = running ? text : "";
  if (searching && stale) post("interrupt");
}

async function exchange() {
  const progress = setInterval(showProgress, 300);
  while (stale) {
    const [sent, asked] = [edits, version];
    const draft = whole || animation ? "" : [state.degrees, ...plotsInSight()];
    [stale, edits, whole] = [false, {}, false];
    clearTimeout(pause);
    try {
      const answer = await post("analyse", { ...job(), ...sent, study: state.study, draft });
      if (asked === version) show(answer);
    } catch (error) {
      // A search that was stopped has not taken its edits, so they go again.
      if (error.status === 499) [stale, edits] = [true, asked === version ? { ...sent, ...edits } : edits];
      else notice(error.message);
      if (error.status !== 499) showVerdict("fail", "Not checked");
    }
  }
  clearInterval(progress);
  running = null;
  $("progress").textContent = "";
}

function analyse() {
  stale = true;
  running ??= exchange();
  showVerdict("busy", "Checking");
}

function edit(path, literal) {
  edits[`set:${path}`] = literal;
  analyse();
}

function load(text, fresh) {
  version++;
  edits = {};
  $("text").value = text;
  if (fresh) {
    Object.assign(state, { view: "Mechanism", study: "", degrees: 0, programs: [] });
    whole = true;
    resetForm();
  }
  analyse();
}

async function download() {
  await running;
  try {
    const href = URL.createObjectURL(await (await send("download", job())).blob());
    html("a", { href, download: job().name.replace(/(\.toml)?$/i, ".zip") }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    notice(error.message);
  }
}

$("text").oninput = () => load($("text").value, false);
$("play").onclick = () => play(!animation);
$("angle").oninput = () => scrub(Number($("angle").value));
$("download").onclick = download;
onPlotDrag(scrub);
onShaftMove(
  () => scrub(0),
  (place) => edit("cam.shaft", place),
);
new ResizeObserver(() => state.design && showView()).observe($("picture"));
showEditor();
startFiles({ text: () => $("text").value, load, isIdle: () => !running, settled: () => running }).catch((error) => notice(error.message));
