// Question sheets and answer keys, from the attributes of an exercise.

import { html, nothing, type TemplateResult } from "lit";
import { workInSlices } from "../../engine/budget.js";
import { methodOf } from "../../engine/method.js";
import { OPTION_NAMES, startRun } from "../../engine/options.js";
import { NO_QUESTIONS } from "../../player/practice/skills.js";
import { type Puzzle, resolvePuzzle, titleOf } from "../../player/puzzle.js";
import { readSettings } from "../../player/settings.js";
import type { Moment } from "../../shell/link.js";
import { count } from "../../shell/parts.js";
import { facts } from "../../shell/practice/views.js";
import { wholeAttribute } from "../../shell/settings.js";
import { ExerciseHandle, type RunHandle, SheetHandle } from "../../wasm/arcstep.js";
import { item, type Source } from "./item.js";

/** More figures than this take a browser minutes to print. */
const MOST_FIGURES = 1500;
/** The side of a figure, at which a 9×9 board still writes out its domains. */
const SIDE = 420;
const LARGE_SIDE = 700;
const SIGNS =
  "Small values are a domain. A circled value was assigned as a guess; a large gray one, or one after =, as the only one left.";
const QUEEN_SIGNS = "The dots in a column are its domain. A circled queen is a guess, and a gray one was forced.";

export interface Order {
  moment: Moment;
  /** A sheet for each. With none, there is one sheet: of a single run, its earliest questions. */
  seeds: string[];
  independent: boolean;
  key: boolean;
}

export interface Sheets {
  content: TemplateResult[];
  /** Says so if a sheet has fewer questions than were ordered. */
  remark: string;
}

/** Throws an error that is fit to show. */
export async function sheets(order: Order, signal: AbortSignal, tell: (done: number) => void): Promise<Sheets> {
  const { moment, seeds, independent, key } = order;
  const host = document.createElement("div");
  for (const [name, value] of Object.entries(moment)) host.setAttribute(name, value);
  const { ask, questions } = readSettings(host);
  if (seeds.length * questions > MOST_FIGURES) {
    throw new Error(`That is ${seeds.length * questions} questions. Print at most ${MOST_FIGURES} at a time.`);
  }
  const puzzle = resolvePuzzle(host, moment.puzzle ?? "");
  let run: RunHandle | undefined;
  try {
    run = startRun(puzzle.handle, Object.fromEntries(OPTION_NAMES.map((name) => [name, moment[name]])));
    run.setChoices(moment.choices ?? "");
    run.solutions = wholeAttribute(host, "solutions", 1) ?? 1;
    const start = moment.position === "end" ? Number.POSITIVE_INFINITY : (wholeAttribute(host, "position", 0) ?? 0);
    const large = puzzle.info.names.length > (puzzle.info.board ? 81 : 16);
    const kinds = `${key ? "key" : independent ? "roomy" : ""} ${large ? "large" : ""}`;
    const [content, draw] = [[] as TemplateResult[], independent ? ofSeparateRuns : ofOneRun];
    let fewest = questions;
    for (const seed of seeds.length ? seeds : [undefined]) {
      if (signal.aborted || !(independent || (await seek(run, start, signal)))) break;
      const items: TemplateResult[] = [];
      for (const source of draw(run, [...ask], questions, seed)) {
        items.push(item(source, items.length + 1, { seed, key, side: large ? LARGE_SIDE : SIDE }));
        await breathe();
        if (signal.aborted) break;
      }
      if (items.length === 0) throw new Error(NO_QUESTIONS);
      fewest = Math.min(fewest, items.length);
      content.push(
        html`<article class="sheet ${kinds}">${header(order, puzzle, run, seed)}<ol>${items}</ol></article>`,
      );
      if (!signal.aborted) tell(content.length);
    }
    const short = `A sheet has only ${count(fewest, independent ? "independent question" : "question")}. A larger problem has more.`;
    return { content, remark: fewest < questions ? short : "" };
  } finally {
    run?.free();
    puzzle.handle.free();
  }
}

function* ofOneRun(run: RunHandle, skills: string[], most: number, seed?: string): Generator<Source> {
  const exercise = new ExerciseHandle(run, skills, most, seed);
  try {
    for (let index = 0; index < exercise.length; index++) yield { run, exercise, index };
  } finally {
    exercise.free();
  }
}

function* ofSeparateRuns(model: RunHandle, skills: string[], most: number, seed = ""): Generator<Source> {
  const sheet = new SheetHandle(model, skills, seed);
  try {
    for (let made = 0; made < most; made++) {
      const [exercise, run] = [sheet.another(), sheet.run()];
      if (!exercise || !run) return;
      try {
        yield { run, exercise, index: 0 };
      } finally {
        exercise.free();
        run.free();
      }
    }
  } finally {
    sheet.free();
  }
}

/** Lets the page take input. A timer would crawl while the tab is hidden. */
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => {
    port1.onmessage = resume;
  }).finally(() => port1.close());
}

function seek(run: RunHandle, goal: number, signal: AbortSignal): Promise<true | undefined> {
  return workInSlices((events) => {
    run.seek(Math.min(run.position + events, goal));
    return run.position === goal || run.status !== "running" || undefined;
  }, signal);
}

function header({ independent, key }: Order, puzzle: Puzzle, run: RunHandle, seed?: string): TemplateResult {
  const method = methodOf(run.options());
  const lines = puzzle.info.kind === "model" && !key ? puzzle.handle.source().split("\n") : [];
  const origin = independent ? separateOrigin(puzzle, method.repairs) : "Each figure is a moment of one run.";
  return html`<header>
    <h2>${key ? "Answer key" : "Constraint solving"}${seed === undefined ? nothing : html`: exercise <bdi>${seed}</bdi>`}</h2>
    ${key ? nothing : html`<p class="blank">Name</p>`}
    <p class="small">${titleOf(puzzle)} · ${method.title}. ${origin} ${method.searches ? (puzzle.info.kind === "queens" ? QUEEN_SIGNS : SIGNS) : nothing}
      Where several answers tie, any is right.</p>
    ${facts(lines.filter((line) => !/^\s*(#|$)/.test(line) && line.trim() !== titleOf(puzzle)))}
  </header>`;
}

function separateOrigin({ info }: Puzzle, repairs: boolean): string {
  if (info.board) return "Each question has a board of its own.";
  if (repairs) return "Each question is from a run of its own.";
  const start = info.kind === "queens" ? "with one queen given" : "which began with a few values left out";
  return `Each question is from a run of its own, ${start}: go by its figure.`;
}
