// The search tree's panel: the whole search at once, or zoomed in to the boxes around the current moment.
import { html, nothing, type TemplateResult } from "lit";
import { count, icon, number, reveal } from "../../shell/parts.js";
import type { Bar, Options, RunHandle, Stats } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { Bars } from "./tree-bars.js";
import { boxes, DETAIL } from "./tree-boxes.js";

/** The boxes of more guesses than this do not fit in the panel. */
const FEW_GUESSES = 10;

function story({ label, size, exact, fate, depth }: Bar): string {
  const work = `${exact ? "" : "up to "}${count(size, "assignment")}`;
  const end = { dead: ", all undone", solution: ", with a solution", path: " so far", skipped: "", untried: "" };
  return `${depth ? label : "The whole search"}: ${work}${exact ? end[fate] : ""}.`;
}

function totals({ assignments, backtracks }: Stats): string {
  return `${count(assignments, "assignment")}, ${backtracks ? number(backtracks) : "none"} undone.`;
}

function key(options: Options | undefined, zoomed: boolean, solved: boolean): string {
  const splits = options?.algorithm === "splitting";
  if (zoomed) {
    const box = splits ? "half a domain" : "a guess, and +n the forced assignments after it";
    return `A box is ${box}. Dashed: still to try.${options?.backjump && !splits ? " Struck: jumped over." : ""}`;
  }
  const path = solved ? "Green: the way to the solution." : "Amber: the current path.";
  return `A bar is ${splits ? "half a domain" : "a guess"}, as wide as the work that it led to. ${path}`;
}

export class Tree {
  /** Until the student picks a view, it is the boxes for as long as they show everything. */
  #zoomed: boolean | undefined;
  readonly #bars: Bars;

  constructor(private readonly player: Player) {
    this.#bars = new Bars(player);
  }

  render(run: RunHandle): TemplateResult {
    const { player } = this;
    const stats = run.stats();
    const zoomed = this.#zoomed ?? (stats.guesses <= FEW_GUESSES && stats.assignments <= DETAIL);
    const zoom = (): void => {
      this.#zoomed = !zoomed;
      player.revise();
    };
    const figure = zoomed
      ? html`<div class="boxes">${boxes(player, run)}</div>`
      : this.#bars.render(run, totals(stats));
    const pointed = zoomed ? undefined : this.#bars.pointed;
    const button = html`<button type="button" @click=${zoom}>${icon(zoomed ? "minus" : "plus")}${zoomed ? "Whole search" : "Close-up"}</button>`;
    return html`${zoomed ? nothing : html`<p class="tally">${pointed ? story(pointed) : totals(stats)}</p>`}${figure}
      <div class="caption">
        <p class="small">${key(player.options, zoomed, run.status === "solved")} ${player.allows("seek") ? "Click to go there." : nothing}</p>
        ${stats.guesses || !zoomed ? button : nothing}
      </div>`;
  }

  /** After rendering: keeps the current box in view, and the bars at the size of their room. */
  follow(root: ParentNode): void {
    const scroller = root.querySelector(".boxes");
    reveal(scroller, scroller?.querySelector(".node[aria-current]"), 34);
    this.#bars.measure(root.querySelector(".bars"));
  }
}
