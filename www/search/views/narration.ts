// The current step in words, on the screen and for a screen reader.
import { nothing, type TemplateResult } from "lit";
import { jobWords, narrationBox, type Offer, offer, resetOffer, stopOffer } from "../../shell/narration.js";
import type { Icon } from "../../shell/parts.js";
import type { Narration, RunHandle, Status } from "../../wasm/search/arcstep.js";
import type { Search } from "../search.js";
import { algorithms } from "./algorithms.js";
import { Memo } from "./memo.js";

export const ENDINGS: Record<Exclude<Status, "running">, Icon> = {
  found: "check",
  unreachable: "close",
  "gave-up": "question",
};

export class Narrator {
  readonly #words = new Memo<Narration>();
  readonly #aside = new Memo<string>();
  /** The run whose cheaper path the student has asked to see in place of the one found. */
  #swapped: RunHandle | undefined;

  constructor(private readonly search: Search) {}

  /** A puzzle's picture has room for one path. Any other shows both. */
  get showsMissed(): boolean {
    const { verdict, puzzle, run } = this.search;
    return verdict?.cheapest === false && (puzzle?.info.kind !== "puzzle" || this.#swapped === run);
  }

  words(run: RunHandle): Narration {
    const { search } = this;
    const { verdict, estimates, settings, stepSize } = search;
    const fault = run.position === 0 && settings.finding && estimates?.faults[settings.finding - 1];
    const known = fault || search.puzzle?.info.parity;
    if (known) return { text: known.text, detail: known.detail };
    const told =
      jobWords(search, run.position, "Searching") ?? this.#words.of(search, stepSize, () => run.narration(stepSize));
    if (!verdict) return told;
    const { text, detail } = verdict.finding;
    return { text: told.text, detail: verdict.cheapest === false ? `${text} ${detail}` : `${told.detail} ${text}` };
  }

  /** The answer to a command, or else what is at the selection. */
  aside(run: RunHandle): string {
    const { notice, focus, racing } = this.search;
    if (notice || focus === undefined || racing) return notice;
    return this.#aside.of(this.search, focus, () => run.describe(focus, false) ?? "");
  }

  render(run: RunHandle): TemplateResult {
    const { status } = run;
    return narrationBox({
      ...this.words(run),
      notice: this.aside(run),
      status,
      sign: status === "running" ? undefined : ENDINGS[status],
      offers: this.#offers(run).map(([wanted, label, act]) => (wanted ? offer(this.search, label, act) : nothing)),
    });
  }

  #offers(run: RunHandle): Offer[] {
    const { search } = this;
    const { puzzle, verdict, method } = search;
    if (!puzzle) return [];
    const [{ kind }, otherGoal] = [puzzle.info, puzzle.info.parity?.other_goal];
    const swap = (): void => {
      this.#swapped = this.showsMissed ? undefined : run;
      search.refresh();
    };
    const deepen = (): void => {
      const entry = algorithms(kind, search.given).find(({ options }) => options.algorithm === "idastar");
      search.restartWith({ algorithm: "idastar", repeats: entry?.options.repeats, position: "end" });
    };
    const event = run.status === "gave-up" ? run.event() : undefined;
    const isFull = event?.kind === "finish" && event.reason === "memory" && !method?.deepens;
    const circles = isFull && run.goesInCircles();
    const faulty =
      run.position === 0 && method?.estimates && search.shows("estimates") && search.estimates?.faults.length;
    return [
      stopOffer(search),
      [
        otherGoal && search.allows("puzzle"),
        "Use the other goal",
        () => search.restartWith({ puzzle: puzzle.text, goal: otherGoal }),
      ],
      [
        verdict?.cheapest === false && kind === "puzzle",
        this.showsMissed ? "Show the path found" : "Show the cheaper path",
        swap,
      ],
      [isFull && !circles && search.allows("algorithm"), "Try IDA*", deepen],
      [circles && search.allows("algorithm"), "Drop repeats", () => search.restartWith({ repeats: undefined })],
      [
        faulty && !search.settings.finding,
        `The estimates are not ${search.estimates?.admissible ? "consistent" : "admissible"}: see where`,
        () => search.set({ finding: "1", panel: "estimates" }),
      ],
      resetOffer(search, run),
    ];
  }
}
