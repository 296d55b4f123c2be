// What all the measurements share. It runs in Node and in a browser alike.
import type { load } from "../www/api/index.js";

export type Engine = Awaited<ReturnType<typeof load>>;

export interface Row {
  work: string;
  ours: string;
  against: string;
  result: string;
  /** Whether it reaches its target. */
  meets: boolean;
}

export const PLAIN = { inference: "none", variable: "first", value: "ascending" } as const;

/** A small seeded generator of numbers in `0..bound`. */
export function seeded(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function time(work: () => void): number {
  const since = performance.now();
  work();
  return performance.now() - since;
}

export const milliseconds = (value: number): string =>
  `${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })} ms`;

/**
 * The time of each side over all the batches. The sides take turns at each batch, and each keeps its best time for it,
 * so that other work on the machine slows both or neither. They must give the same answer.
 */
export function race<T>(batches: T[], rounds: number, ...sides: [(batch: T) => unknown, (batch: T) => unknown]) {
  const best = sides.map(() => batches.map(() => Number.POSITIVE_INFINITY));
  for (let round = 0; round < rounds; round++) {
    batches.forEach((batch, place) => {
      const answers = sides.map((side, which) => {
        let answer: unknown;
        const spent = time(() => {
          answer = side(batch);
        });
        best[which]?.splice(place, 1, Math.min(spent, best[which][place] ?? spent));
        return JSON.stringify(answer);
      });
      if (answers[0] !== answers[1]) throw new Error(`the two sides disagree: ${answers.join(" against ")}`);
    });
  }
  const [ours = 0, theirs = 0] = best.map((times) => times.reduce((sum, spent) => sum + spent));
  return { ours, theirs };
}

export function inBatches<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, batch) =>
    items.slice(batch * size, (batch + 1) * size),
  );
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en-US");

export function speedup(work: string, { ours, theirs }: { ours: number; theirs: number }, target: number): Row {
  const result = `${(theirs / ours).toFixed(1)}×`;
  return {
    work,
    ours: milliseconds(ours),
    against: milliseconds(theirs),
    result,
    meets: theirs / ours >= target,
  };
}
