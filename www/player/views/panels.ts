// What the panels beside the board hold.

import { html, nothing, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { counterTable } from "../../shell/counters.js";
import { hasRoomForTwo } from "../../shell/frame.js";
import { history } from "../../shell/history.js";
import { type Content, number } from "../../shell/parts.js";
import { followPseudocode, pseudocode } from "../../shell/pseudocode.js";
import type { TablePanel } from "../../shell/table-panel.js";
import { type Tab, Tabs } from "../../shell/tabs.js";
import { levelsPath } from "../../shell/timeline.js";
import type { Options, RunHandle } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { counted } from "./counters.js";
import { Queue } from "./queue.js";
import { tablePanel } from "./table.js";
import { Tree } from "./tree.js";
import { why } from "./why.js";

function conflicts(run: RunHandle, wide: boolean): TemplateResult {
  const profile = run.profileSoFar();
  const { path, highest } = levelsPath(profile, run.position);
  const sampled = profile.stride > 1 ? `, sampled every ${number(profile.stride)}` : "";
  const about = `${wide ? "Broken constraints" : "Conflicting pairs"} over the ${number(run.position)} steps so far${sampled}`;
  return html`<div class="plot" role="img" aria-label="${about}: at most ${highest}">
    <span class="axis small"><span>${highest}</span><span>0</span></span>
    <svg viewBox="0 -3 1000 106" preserveAspectRatio="none" aria-hidden="true"><path d=${run.position ? path : ""}/></svg>
    <span class="small">${about}</span>
  </div>`;
}

export class Panels {
  readonly tabs: Tabs;
  readonly #queue: Queue;
  readonly #table: TablePanel;
  readonly #tree: Tree;
  #roomy = false;
  #followed: string | undefined;

  constructor(private readonly player: Player) {
    this.tabs = new Tabs(player);
    this.#queue = new Queue(player);
    this.#table = tablePanel(player);
    this.#tree = new Tree(player);
  }

  /** Whether there is anything to render. */
  any(run: RunHandle, options: Options): boolean {
    return this.#all(run, options).length > 0;
  }

  render(run: RunHandle, options: Options): Content {
    const { player } = this;
    const all = this.#all(run, options);
    const code = all.find(({ name }) => name === "pseudocode");
    const apart = code && (this.#roomy || player.pins(code.name) || all.length === 1);
    if (player.selection.focus === undefined) this.tabs.borrow(undefined);
    // At speed, `auto` passes between inference and search too often to be followed.
    const inferring = player.beat ? player.beat.inferring && !player.racing : player.stepSize !== "search";
    const lively = [...(run.position === 0 ? ["pseudocode"] : []), inferring ? "queue" : "tree", "queue", "tree"];
    return html`${apart ? code.content() : nothing}${this.tabs.render(apart ? all.filter((tab) => tab !== code) : all, lively)}`;
  }

  /** Keeps the lit line and the current node in view. */
  follow(root: ParentNode): void {
    const [panel, roomy] = [root.querySelector("#panel"), hasRoomForTwo(root)];
    if (roomy !== this.#roomy) this.player.revise();
    if (this.tabs.shown !== this.#followed) panel?.scrollTo(0, 0);
    [this.#roomy, this.#followed] = [roomy, this.tabs.shown];
    followPseudocode(root);
    this.#tree.follow(root);
  }

  /** Those that the algorithm has a use for, and that the page asks for. */
  #all(run: RunHandle, options: Options): Tab[] {
    const { player } = this;
    const { searches, repairs, testsValues } = methodOf(options);
    const tabs: (Tab | false)[] = [
      { name: "pseudocode", title: "Code", content: () => pseudocode(run.pseudocode(player.stepSize)) },
      !repairs && {
        name: "queue",
        title: testsValues ? "Checks" : "Queue",
        content: () => this.#queue.render(run),
      },
      searches && { name: "tree", title: "Tree", content: () => this.#tree.render(run) },
      repairs && { name: "tree", title: "Conflicts", content: () => conflicts(run, player.puzzle?.info.wide ?? false) },
      { name: "table", title: "Table", content: () => this.#table.render(run, run.choices()) },
      { name: "why", title: "Why", content: () => why(player, run) },
      {
        name: "history",
        title: "History",
        content: () => history(player, (count) => run.history(player.detail, count)),
      },
      !player.pins("counters") && {
        name: "counters",
        title: "Counters",
        content: () => counterTable(counted(run.stats(), options)),
      },
    ];
    return tabs.filter((tab): tab is Tab => tab && player.shows(tab.name));
  }
}
