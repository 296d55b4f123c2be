// The worksheet page: the exercises of a link, as sheets to print. It has its own copy of the engine and no player.
import { render } from "lit";
import { loadEngine } from "../engine/load.js";
import { newSeed, USUAL_SKILLS } from "../player/practice/skills.js";
import { ATTRIBUTES } from "../player/settings.js";
import { messageOf } from "../shell/errors.js";
import { type Moment, readLink, writeLink } from "../shell/link.js";
import { sheets } from "./worksheet/sheets.js";

const part = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;
const [form, output, problem] = [part<HTMLFormElement>("form"), part("#sheets"), part(".problem")];
const [seedsField, countField] = [
  part<HTMLTextAreaElement>("[name=seeds]"),
  part<HTMLInputElement>("[name=questions]"),
];

let linked: Moment | undefined;
let writing = new AbortController();
let written = Promise.resolve();

function open(): void {
  try {
    linked = readLink(location.hash, ATTRIBUTES) ?? {};
    // An exercise with no seed has the earliest questions, and so must its sheet.
    seedsField.value = linked.exercise ?? (linked.mode === "practice" ? "" : newSeed());
    countField.value = linked.questions ?? String(USUAL_SKILLS.length);
    written = write();
  } catch (error) {
    linked = undefined;
    fail(error);
  }
}

function fail(error: unknown): void {
  render([], output);
  problem.textContent = messageOf(error);
  output.ariaBusy = "false";
}

async function write(): Promise<void> {
  if (!linked) return;
  writing.abort();
  writing = new AbortController();
  const { signal } = writing;
  const seeds = [...new Set(seedsField.value.split("\n").map((line) => line.trim()))].filter(Boolean);
  const { exercise: _, ...unseeded } = linked;
  const moment = { ...unseeded, mode: "practice", questions: countField.value };
  const key = new FormData(form).get("show") === "key";
  part<HTMLAnchorElement>("#back").href =
    `index.html${writeLink(seeds[0] ? { ...moment, exercise: seeds[0] } : moment)}`;
  document.title = `arcstep: ${key ? "answer key" : "worksheet"}`;
  output.ariaBusy = "true";
  try {
    await loadEngine();
    const content = await sheets(moment, seeds, key, signal);
    if (signal.aborted) return;
    render(content, output);
    problem.textContent = "";
    output.ariaBusy = "false";
  } catch (error) {
    if (!signal.aborted) fail(error);
  }
}

form.addEventListener("input", () => {
  written = write();
});
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await written;
  await Promise.allSettled([...output.querySelectorAll("img")].map((image) => image.decode()));
  if (!problem.textContent) print();
});
addEventListener("hashchange", open);
open();
