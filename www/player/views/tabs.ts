// The panels that take turns beside the board.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, number, reveal, rove } from "../../shell/parts.js";
import type { RunHandle } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { Queue } from "./queue.js";
import { levelsPath } from "./timeline.js";
import { tree } from "./tree.js";
import { momentLink, why } from "./why.js";

export type Tab = "queue" | "tree" | "why" | "history";

const HISTORY_LENGTH = 12;

function history(player: Player, run: RunHandle): TemplateResult {
  if (player.racing) return html`<p class="small">Pause, or slow down, to see the latest steps.</p>`;
  const steps = run.history(player.stepSize, HISTORY_LENGTH).reverse();
  if (steps.length === 0)
    return html`<p class="small">The steps before this one will be listed here, the latest first.</p>`;
  return html`<ol class="history">${steps.map(({ position, text }) => html`<li><span>${momentLink(player, position)}</span><span>${text}</span></li>`)}</ol>`;
}

function conflicts(run: RunHandle): TemplateResult {
  const profile = run.profileSoFar();
  const { path, highest } = levelsPath(profile, run.position);
  const sampled = profile.stride > 1 ? `, sampled every ${number(profile.stride)}` : "";
  const about = `Conflicting pairs over the ${number(run.position)} steps so far${sampled}`;
  return html`<div class="plot" role="img" aria-label="${about}: at most ${highest}">
    <span class="axis small"><span>${highest}</span><span>0</span></span>
    <svg viewBox="0 -3 1000 106" preserveAspectRatio="none" aria-hidden="true"><path d=${run.position ? path : ""}/></svg>
    <span class="small">${about}</span>
  </div>`;
}

export class Tabs {
  /** The panel has taken the pseudocode's room too. */
  enlarged = false;
  #chosen: Tab | undefined;
  #shown: Tab | undefined;
  readonly #queue: Queue;

  constructor(private readonly player: Player) {
    this.#queue = new Queue(player);
  }

  /** Those that the algorithm has a use for and the page asks for, each with its title. */
  get available(): [Tab, string][] {
    const { algorithm, inference } = this.player.options ?? {};
    const titles: [Tab, string | false][] = [
      [
        "queue",
        algorithm !== "min-conflicts" && (algorithm === "backtracking" && inference === "none" ? "Checks" : "Queue"),
      ],
      ["tree", algorithm !== "ac3" && (algorithm === "backtracking" ? "Search tree" : "Conflicts")],
      ["why", "Why"],
      ["history", "History"],
    ];
    return titles.flatMap(([tab, title]): [Tab, string][] => (title && this.player.shows(tab) ? [[tab, title]] : []));
  }

  /** Until the student chooses, the one that moves at this step size. */
  get current(): Tab | undefined {
    const tabs = this.available.map(([tab]) => tab);
    const lively: Tab = this.player.stepSize === "search" ? "tree" : "queue";
    return [this.#chosen, lively].find((tab) => tab && tabs.includes(tab)) ?? tabs[0];
  }

  choose(tab: Tab): void {
    this.#chosen = tab;
    this.player.refresh();
  }

  render(run: RunHandle): Content {
    const { current } = this;
    if (!current) return nothing;
    const tab = ([tab, title]: [Tab, string]): TemplateResult =>
      html`<button type="button" role="tab" id="tab-${tab}" aria-selected=${tab === current} aria-controls="panel" tabindex=${tab === current ? 0 : -1}
        @click=${() => this.choose(tab)} @focus=${() => this.choose(tab)}>${title}</button>`;
    const enlarge = (): void => {
      this.enlarged = !this.enlarged;
      this.player.revise();
    };
    return html`<div class="tabs">
      ${this.player.shows("pseudocode") ? html`<button type="button" class="link small enlarge" @click=${enlarge}>${this.enlarged ? "Show" : "Hide"} pseudocode</button>` : nothing}
      <div role="tablist" aria-label="Panels" @keydown=${rove}>${this.available.map(tab)}</div>
      <div role="tabpanel" id="panel" aria-labelledby="tab-${current}" tabindex="0">${this.#panel(current, run)}</div>
    </div>`;
  }

  /** Keeps the current node of the tree in view. */
  follow(root: ParentNode): void {
    const panel = root.querySelector("#panel");
    if (this.current !== this.#shown) panel?.scrollTo(0, 0);
    this.#shown = this.current;
    reveal(panel, panel?.querySelector(".node[aria-current]"), 34);
  }

  #panel(tab: Tab, run: RunHandle): TemplateResult {
    const { player } = this;
    if (tab === "queue") return this.#queue.render(run);
    if (tab === "tree") return player.options?.algorithm === "min-conflicts" ? conflicts(run) : tree(player, run);
    return tab === "why" ? why(player, run) : history(player, run);
  }
}
