// What the screen and the printed sheet share.
import type { PracticeChoice } from "../../wasm/arcstep.js";

/** With more choices than this, not all of them are listed. */
export const MOST_SHOWN = 16;

/** In a long list, arcs that are waiting would bury the others, and no answer needs them. */
export function listed(choices: PracticeChoice[], picks: PracticeChoice[] = []): [PracticeChoice[], string] {
  const waiting = choices.filter((choice) => choice.waiting);
  if (waiting.length === 0) return [choices, ""];
  if (choices.length <= MOST_SHOWN) return [choices, "Shaded arcs are already waiting."];
  const shown = choices.filter((choice) => !choice.waiting || picks.includes(choice));
  return [shown, `Arcs that are already waiting (${waiting.length}) are not listed.`];
}

/** Choices under the headings of their rows. */
export function rowsOf(choices: PracticeChoice[]): [string, PracticeChoice[]][] {
  const rows = new Map<string, PracticeChoice[]>();
  for (const choice of choices) rows.set(choice.row, [...(rows.get(choice.row) ?? []), choice]);
  return [...rows];
}
