// The `lanes` attribute: `inference=none variable=first, inference=fc, algorithm=ac3`.
import type { Attributes } from "../shell/settings.js";

/** A lane's name in sentences. There can be as many lanes as letters. */
export const LETTERS = "ABCD";
export const FEWEST_LANES = 2;

/** Each lane's options, as a player's attributes. The engine checks their names and values. */
export function readLanes(text: string, example: string): Attributes[] {
  const lanes = text.split(",").filter((lane) => lane.trim());
  if (lanes.length < FEWEST_LANES || lanes.length > LETTERS.length) {
    throw new Error(
      `lanes must be two to four algorithms with commas between them, such as "${example}", not ${lanes.length}`,
    );
  }
  return lanes.map((lane, index) => {
    const options = new Map<string, string>();
    for (const [, name = "", value = ""] of lane.matchAll(/(\S[^\s=]*)=?(\S*)/g)) {
      if (options.has(name)) throw new Error(`lane ${LETTERS[index]} sets ${name} twice. Is a comma missing?`);
      options.set(name, value);
    }
    return Object.fromEntries(options);
  });
}

export function writeLanes(lanes: readonly Attributes[], plain: string): string {
  const words = (lane: Attributes): string[] =>
    Object.entries(lane).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  // A lane with only the defaults still needs a word.
  return lanes.map((lane) => words(lane).join(" ") || plain).join(", ");
}
