// The ways of moving through a run, each cut into shares that fit in a frame.
import { workFor } from "../engine/budget.js";
import type { Job } from "./clock.js";

/** Milliseconds of a frame for the solver. Playing leaves the larger part for drawing. */
const PLAY_SHARE = 4;
const SHARE = 10;

/** What the shell knows of a run. `events` is a budget. */
export interface Run {
  readonly position: number;
  readonly status: string;
  seek(position: number): void;
  /** The farthest position reached, and whether the run ends there. */
  extent(): [number, boolean];
  /** Reaches farther without moving. */
  explore(events: number): void;
  /** Takes up to `count` steps, and tells how many. */
  steps(size: string, count: number, events: number): number;
  skip(to: string, subject: number | undefined, forward: boolean, events: number): "found" | "missing" | "searching";
}

/** The steps that are due after some milliseconds. Those that the solver could not keep up with are dropped. */
export function accrue(due: number, elapsed: number, speed: number): number {
  return Math.min(due + (elapsed * speed) / 1000, 2 + speed / 4);
}

export function play(run: Run, pace: () => { size: string; speed: number }): Job {
  // The first step comes at once.
  let due = 1;
  const work = (elapsed: number): boolean => {
    const { size, speed } = pace();
    if (Number.isFinite(speed)) {
      due = accrue(due, elapsed, speed);
    } else {
      workFor(PLAY_SHARE, (events) => advance(run, events, Number.POSITIVE_INFINITY));
      due = 1;
    }
    workFor(Number.isFinite(speed) ? PLAY_SHARE : 1, (events) => {
      due -= run.steps(size, Math.min(Math.floor(due), 1e6), events);
      return due < 1 || run.status !== "running";
    });
    if (speed <= 60) keepAhead(run);
    return run.status !== "running";
  };
  return { kind: "play", work };
}

function advance(run: Run, events: number, goal: number): boolean {
  // Up to the farthest position reached, checkpoints make any distance short.
  const from = Number.isFinite(goal) ? Math.max(run.position, run.extent()[0]) : run.position;
  run.seek(Math.min(from + events, goal));
  return run.position === goal || run.status !== "running";
}

export function seek(run: Run, goal: number): Job {
  const work = (): boolean => workFor(SHARE, (events) => advance(run, events, Math.min(goal, Number.MAX_SAFE_INTEGER)));
  return Number.isFinite(goal) ? { kind: "seek", goal, work } : { kind: "finish", work };
}

/** Goes to the next or previous landmark. Where there is none, it goes back to where it began and calls `missing`. */
export function skip(run: Run, to: string, forward: boolean, subject?: number, missing?: () => void): Job {
  const origin = run.position;
  const search = (events: number): boolean => {
    // Each look back starts from a checkpoint, so small ones would be wasted; and a plain step should be over at once.
    const result = run.skip(to, subject, forward, forward && missing ? events : Math.max(events, 1 << 16));
    if (result === "found") keepAhead(run);
    if (result === "missing" && missing) {
      run.seek(origin);
      missing();
    }
    return result !== "searching";
  };
  return { kind: "skip", work: () => workFor(SHARE, search) };
}

function look(run: Run, events: number): boolean {
  run.explore(events);
  return run.extent()[1];
}

/** Keeps some timeline in front of the handle. */
function keepAhead(run: Run): void {
  if (run.position > run.extent()[0] * 0.9) workFor(2, (events) => look(run, events));
}

/** Looks ahead for a moment, so that the timeline of a short run has its whole length from the start. */
export function explore(run: Run): void {
  const far = run.position + 2_000_000;
  // A cold or busy browser gets more time for the first few.
  for (let round = 0; round < 8 && !workFor(SHARE, (events) => look(run, events)) && run.extent()[0] < far; round++);
}
