// The worksheet page: the exercises of a link, as sheets to print. It has its own copy of the engine and no player.
import { render } from "lit";
import { loadEngine } from "../engine/load.js";
import { USUAL_SKILLS } from "../player/practice/skills.js";
import { ATTRIBUTES } from "../player/settings.js";
import { messageOf } from "../shell/errors.js";
import { type Moment, readLink, writeLink } from "../shell/link.js";
import { newSeed } from "../shell/practice/quiz.js";
import { pickers } from "./worksheet/pickers.js";
import { sheets } from "./worksheet/sheets.js";

const part = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;
const [form, output, problem] = [part<HTMLFormElement>("form"), part("#sheets"), part(".problem")];
const [seedsField, countField] = [
  part<HTMLTextAreaElement>("[name=seeds]"),
  part<HTMLInputElement>("[name=questions]"),
];
const [independentField, status] = [part<HTMLInputElement>("[name=independent]"), part("[role=status]")];

/** What the link says, and what the menus have made of it. */
let linked: Moment | undefined;
let chosen: Moment = {};
let writing = new AbortController();
let written = Promise.resolve();

/** The form works before this script has arrived. If `early`, what has been entered by then outranks the link. */
function open(early = false): void {
  const typed = early ? { seeds: seedsField.value, count: countField.value, ticked: independentField.checked } : {};
  try {
    // A link that does not name `sheet` has the questions of one run: sheets have been printed from such links.
    const { sheet = "run", ...moment } = readLink(location.hash, [...ATTRIBUTES, "sheet"]) ?? { sheet: "independent" };
    if (!["independent", "run"].includes(sheet)) throw new Error(`sheet must be independent or run, not "${sheet}"`);
    linked = chosen = moment;
    independentField.checked = typed.ticked || sheet === "independent";
    // An exercise with no seed has the earliest questions, and so must its sheet.
    const seed = linked.exercise ?? (linked.mode === "practice" && sheet === "run" ? "" : newSeed());
    seedsField.value = typed.seeds || keptList() || seed;
    countField.value = typed.count || (linked.questions ?? String(USUAL_SKILLS.length));
    written = write(Object.values(typed).some(Boolean));
  } catch (error) {
    linked = undefined;
    fail(error);
  }
}

function fail(error: unknown): void {
  render([], output);
  [problem.textContent, status.textContent] = [messageOf(error), ""];
  output.ariaBusy = "false";
}

/** After an edit, the address opens the first sheet again. */
async function write(edited = false): Promise<void> {
  const link = linked;
  if (!link) return;
  writing.abort();
  writing = new AbortController();
  const { signal } = writing;
  const seeds = [...new Set(seedsField.value.split("\n").map((line) => line.trim()))].filter(Boolean);
  const { exercise: _, ...unseeded } = chosen;
  const moment = {
    ...unseeded,
    mode: "practice",
    questions: countField.value,
    ...(seeds[0] && { exercise: seeds[0] }),
  };
  const independent = independentField.checked;
  const key = new FormData(form).get("show") === "key";
  part<HTMLAnchorElement>("#back").href = `index.html${writeLink(moment)}`;
  if (edited) keepAddress({ ...moment, sheet: independent ? "independent" : "run" });
  document.title = `arcstep: ${key ? "answer key" : "worksheet"}`;
  output.ariaBusy = "true";
  try {
    await loadEngine();
    render(pickers(link, chosen, choose), part("#pickers"));
    const { content, remark } = await sheets({ moment, seeds, independent, key }, signal, (done) => {
      if (seeds.length > 1) status.textContent = `${done} of ${seeds.length} sheets…`;
    });
    if (signal.aborted) return;
    render(content, output);
    [problem.textContent, status.textContent] = ["", remark];
    output.ariaBusy = "false";
  } catch (error) {
    if (!signal.aborted) fail(error);
  }
}

function choose(moment: Moment): void {
  chosen = moment;
}

/** The whole class list goes in the history, where a reload finds it and a copied address does not. */
function keepAddress(moment: Moment): void {
  try {
    history.replaceState(seedsField.value, "", writeLink(moment));
  } catch {
    // Safari limits how often, and a sandbox forbids it. The sheets are the same without.
  }
}

function keptList(): string {
  return typeof history.state === "string" ? history.state : "";
}

form.addEventListener("input", () => {
  written = write(true);
});
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await written;
  await Promise.allSettled([...output.querySelectorAll("img")].map((image) => image.decode()));
  if (!problem.textContent) print();
});
addEventListener("hashchange", () => open());
open(true);
