// The runs of a race, kept at equal work.

import { workFor } from "../engine/budget.js";
import { messageOf } from "../shell/errors.js";
import type { Attributes } from "../shell/settings.js";
import { LETTERS } from "./lanes.js";
import type { Course, Fork, Lane, Racer, Sport, Words } from "./sport.js";

/** How one lane stands. */
export interface Standing<Status = string, Stats = object> {
  title: string;
  status: Status;
  /** As a player counts it. */
  position: number;
  stats: Stats;
  /** The units of work that it has done. Undefined for an algorithm that counts none. */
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
  /** The number of the first decision that differs; 0 if none does, undefined until that is known. */
  fork: number | undefined;

  readonly #fork: Fork<Racer>;
  /** How far past `length` the lanes go before they wait for each other. */
  #stride = 1;
  /** Where they are heading, while they are not yet level. */
  #pending: number | undefined;

  constructor(
    private readonly sport: Sport,
    puzzle: Course,
    lanes: readonly Attributes[],
    /** Whether it goes by the second of the measures. */
    readonly fine: boolean,
  ) {
    this.#fork = sport.newFork();
    for (const [index, given] of lanes.entries()) {
      const letter = LETTERS.charAt(index);
      try {
        const { run, method } = sport.start(puzzle, given, lanes.length);
        this.lanes.push({ letter, run, given, method });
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

  get results(): Standing[] {
    const all = this.lanes.map(({ run, method }) => {
      const [{ status, position }, work] = [run, run.work(this.fine)];
      return { title: method.title, status, position, stats: run.stats(), work };
    });
    // Past `this.work`, a lane that is behind may yet turn out to need less.
    const scores = all.map(({ status, work = Number.NaN }) =>
      work <= this.work && this.sport.endings[status]?.ranked ? work : undefined,
    );
    return all.map((result, index) => {
      const score = scores[index];
      const place = score === undefined ? score : 1 + scores.filter((other = score) => other < score).length;
      return { ...result, place };
    });
  }

  /** What each lane chose and why, while the race stands at its fork. */
  get choices(): (Words | undefined)[] | undefined {
    const there = this.fork && this.work === this.fork && !this.fine;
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
    if (this.lanes.filter(({ run }) => !run.reach(this.fine, target, events)).length > 0) return false;
    this.#pending = undefined;
    if (target < goal) this.#stride = Math.ceil(this.#stride * (late ? 0.5 : 2));
    const totals = this.lanes.flatMap(({ run }) => (run.status === "running" ? [] : (run.work(this.fine) ?? 0)));
    const over = totals.length === this.lanes.length;
    // Even lanes that need no work take one step to end.
    this.work = over ? Math.max(1, ...totals) : target;
    this.length = Math.max(this.length, this.work);
    this.ends ||= over;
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
