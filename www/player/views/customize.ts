// Every solver option, each with its meaning.
import { html, nothing, type TemplateResult } from "lit";
import { type OptionName, startRun } from "../../engine/options.js";
import { messageOf } from "../../shell/errors.js";
import { type Content, inputValue, options } from "../../shell/parts.js";
import type { Options } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";

interface Field {
  title: string;
  applies(options: Options): boolean;
  /** Each value with its name and meaning; or, for a number, the one meaning. */
  choices: Record<string, [string, string]> | string;
}

const searches = ({ algorithm }: Options): boolean => algorithm === "backtracking";
const queues = (o: Options): boolean => o.algorithm === "ac3" || (searches(o) && o.inference === "mac");

const FIELDS: Record<OptionName, Field> = {
  algorithm: {
    title: "Algorithm",
    applies: () => true,
    choices: {
      backtracking: ["Backtracking", "Assigns one variable at a time, and goes back on failure."],
      ac3: ["AC-3 only", "Removes values that have no support. It never guesses, so it may not solve."],
      "min-conflicts": [
        "Min-conflicts",
        "Fills in everything, then repairs conflicts. It cannot prove that there is no solution.",
      ],
    },
  },
  inference: {
    title: "Inference",
    applies: searches,
    choices: {
      none: ["None", "Domains never shrink; each value is tested against the assigned neighbors."],
      fc: ["Forward checking", "After each assignment, prunes its unassigned neighbors, and no further."],
      mac: ["MAC", "After each assignment, runs AC-3 until nothing more can be pruned."],
    },
  },
  variable: {
    title: "Next variable",
    applies: searches,
    choices: {
      first: ["First", "The first that is unassigned."],
      mrv: ["MRV", "Minimum remaining values: the one most likely to fail. Ties go to the first."],
      degree: ["Degree", "The one with the most unassigned neighbors. Ties go to the first."],
      "mrv-degree": ["MRV, then degree", "Fewest remaining values; ties go to the most unassigned neighbors."],
    },
  },
  value: {
    title: "Value order",
    applies: searches,
    choices: {
      ascending: ["Ascending", "In the order of the domain."],
      lcv: ["LCV", "Least constraining value first: the one that rules out the fewest for its neighbors."],
      random: ["Random", "In an order that the seed decides."],
    },
  },
  shuffle: {
    title: "Variable order",
    applies: searches,
    choices: {
      false: ["As written", "“First” means first in the problem's own order; for a Sudoku, row by row."],
      true: ["Shuffled", "“First”, in ties too, means first in an order that the seed decides."],
    },
  },
  queue: {
    title: "Queue",
    applies: queues,
    choices: { fifo: ["FIFO", "AC-3 takes the oldest arc first."], lifo: ["LIFO", "AC-3 takes the newest arc first."] },
  },
  duplicates: {
    title: "Duplicates",
    applies: queues,
    choices: {
      false: ["Off", "An arc that is waiting is not queued again."],
      true: ["On", "An arc is queued again even if it is waiting."],
    },
  },
  noise: {
    title: "Noise",
    applies: ({ algorithm }) => algorithm === "min-conflicts",
    choices: "The chance, from 0 to 1, that a repair takes a random value.",
  },
  seed: {
    title: "Seed",
    applies: ({ algorithm }) => algorithm !== "ac3",
    choices: "The same seed gives the same random choices, everywhere.",
  },
  limit: {
    title: "Limit",
    applies: ({ algorithm }) => algorithm !== "ac3",
    choices: "The most assignments (none if empty) or repairs (10,000 if empty) before giving up.",
  },
};

export class Customize {
  /** A number that was refused stays in its field, with the reason. */
  readonly #refused = new Map<OptionName, string>();

  constructor(
    private readonly player: Pick<Player, "options" | "puzzle" | "restartWith" | "refresh">,
    private readonly close: () => void,
  ) {}

  render(): Content {
    const { options } = this.player;
    if (!options) return nothing;
    const fields = Object.entries(FIELDS) as [OptionName, Field][];
    return html`<div class="fields">${fields.map(([name, field]) => (field.applies(options) ? this.#field(name, field, options) : nothing))}</div>
      <footer><span class="small">A change restarts the run.</span><button type="button" class="primary" @click=${this.close}>Done</button></footer>`;
  }

  #field(name: OptionName, { title, choices }: Field, current: Options): TemplateResult {
    const [value, refusal] = [String(current[name] ?? ""), this.#refused.get(name)];
    const change = (event: Event): void => this.#change(name, inputValue(event).trim());
    const control =
      typeof choices === "string"
        ? html`<input id="set-${name}" aria-describedby="meaning-${name}" inputmode=${name === "noise" ? "decimal" : "numeric"} aria-invalid=${Boolean(refusal)} .value=${value} @change=${change}>`
        : html`<select id="set-${name}" aria-describedby="meaning-${name}" @change=${change}>${options(
            Object.entries(choices).map(([choice, [text]]) => [choice, text]),
            value,
          )}</select>`;
    const meaning = typeof choices === "string" ? choices : choices[value]?.[1];
    return html`<label for="set-${name}">${title}</label>${control}<p id="meaning-${name}" class=${refusal ? "problem" : "small"} aria-live="polite">${refusal ?? meaning}</p>`;
  }

  #change(name: OptionName, text: string): void {
    const { player } = this;
    // A phone's decimal key may be a comma.
    const value = (name === "noise" ? text.replace(",", ".") : text) || undefined;
    try {
      if (player.puzzle) startRun(player.puzzle.handle, { [name]: value }).free();
      this.#refused.delete(name);
      player.restartWith({ [name]: value === "false" ? undefined : value });
    } catch (error) {
      this.#refused.set(name, messageOf(error));
    }
    player.refresh();
  }
}
