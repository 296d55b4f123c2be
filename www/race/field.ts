// The runs of a race, kept at equal work.

import { workFor } from "../engine/budget.js";
import { methodOf } from "../engine/method.js";
import { startRun } from "../engine/options.js";
import type { Attributes } from "../player/settings.js";
import { messageOf } from "../shell/errors.js";
import {
  ForkHandle,
  type Narration,
  type Options,
  type ProblemHandle,
  type RunHandle,
  type Stats,
  type Status,
} from "../wasm/arcstep.js";
import { LETTERS } from "./lanes.js";

export interface Lane {
  letter: string;
  run: RunHandle;
  options: Options;
  /** The options as they were written. */
  given: Attributes;
}

/** How one lane stands. */
export interface LaneResult {
  title: string;
  status: Status;
  /** As a player counts it. */
  position: number;
  stats: Stats;
  /** The assignments or checks that it has made. Undefined for an algorithm that counts none. */
  work: number | undefined;
  /** From 1, once it has found a solution or proved that there is none. Lanes that tie share a place. */
  place: number | undefined;
}

/** Milliseconds that a race may take unasked: to look ahead at its start, and to line up when it is stopped. */
const MOMENT = 30;

export class Field {
  readonly lanes: Lane[] = [];
  /** What each lane has done, unless it needed less. */
  work = 0;
  /** The most work reached so far, and whether all lanes have ended there. */
  length = 0;
  ends = false;
  /** The least work with which a lane has been seen to end. */
  shortest = Number.POSITIVE_INFINITY;
  /** The number of the first assignment that differs; 0 if none does, undefined until that is known. */
  fork: number | undefined;

  readonly #fork = new ForkHandle();
  /** How far past `length` the lanes go before they wait for each other. */
  #stride = 1;
  /** Where they are heading, while they are not yet level. */
  #pending: number | undefined;

  constructor(
    problem: ProblemHandle,
    lanes: readonly Attributes[],
    readonly byChecks: boolean,
  ) {
    for (const [index, given] of lanes.entries()) {
      const letter = LETTERS.charAt(index);
      try {
        const run = startRun(problem, given);
        this.lanes.push({ letter, run, given, options: run.options() });
        this.#fork.add(run);
      } catch (error) {
        this.free();
        throw new Error(`lane ${letter}: ${messageOf(error)}`);
      }
    }
    // So that the timeline of a short race has its whole length, and its fork, from the start.
    workFor(MOMENT, (events) => this.findFork(events));
    // A cold or busy browser gets more time for the first few million events.
    const early = (): boolean => this.lanes.every(({ run }) => run.position < 2_000_000);
    for (let round = 0; round < 5 && early(); round++) workFor(MOMENT, (events) => this.move(Infinity, events));
    this.move(0, 0);
  }

  get ended(): boolean {
    return this.ends && this.work === this.length;
  }

  get results(): LaneResult[] {
    const all = this.lanes.map(({ run, options }) => {
      const [{ status, position }, work] = [run, run.work(this.byChecks)];
      return { title: methodOf(options).title, status, position, stats: run.stats(), work };
    });
    // Past `this.work`, a lane that is behind may yet turn out to need less.
    const scores = all.map(({ status, work = Number.NaN }) =>
      work <= this.work && (status === "solved" || status === "unsatisfiable") ? work : undefined,
    );
    return all.map((result, index) => {
      const score = scores[index];
      const place = score === undefined ? score : 1 + scores.filter((other = score) => other < score).length;
      return { ...result, place };
    });
  }

  /** What each lane chose and why, while the race stands at its fork. */
  get choices(): (Narration | undefined)[] | undefined {
    const there = this.fork && this.work === this.fork && !this.byChecks;
    return there ? this.lanes.map(({ run }, index) => this.#fork.choice(index, run)) : undefined;
  }

  /** Searches within a budget. Tells whether `fork` is known. */
  findFork(events: number): boolean {
    this.fork = this.#fork.search(events);
    return this.fork !== undefined;
  }

  /** Heads for an amount of work, with a budget for each lane. Tells whether the race is there, or over. */
  move(goal: number, events: number): boolean {
    // Up to `length`, checkpoints make any distance short.
    const target = Math.min(goal, this.length + this.#stride);
    const late = this.#pending !== undefined;
    this.#pending = target;
    if (this.lanes.filter(({ run }) => !run.reach(this.byChecks, target, events)).length > 0) return false;
    this.#pending = undefined;
    if (target < goal) this.#stride = Math.ceil(this.#stride * (late ? 0.5 : 2));
    const totals = this.lanes.flatMap(({ run }) => (run.status === "running" ? [] : (run.work(this.byChecks) ?? 0)));
    const over = totals.length === this.lanes.length;
    // Even lanes that need no work take one step to end.
    this.work = over ? Math.max(1, ...totals) : target;
    this.length = Math.max(this.length, this.work);
    this.ends ||= over;
    this.shortest = Math.min(this.shortest, ...totals.filter(Boolean));
    return over || target === goal;
  }

  /** Lines the lanes up after a move that was cut short: where they were heading, or else where they came from. */
  level(): void {
    const goal = this.#pending;
    if (goal !== undefined && !workFor(MOMENT, (events) => this.move(goal, events))) {
      this.move(this.work, Number.POSITIVE_INFINITY);
    }
  }

  free(): void {
    for (const { run } of this.lanes) run.free();
    this.#fork.free();
  }
}
