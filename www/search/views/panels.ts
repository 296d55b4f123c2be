// What the panels beside the picture hold.
import { html, nothing, type TemplateResult } from "lit";
import { type Counted, counterTable } from "../../shell/counters.js";
import { hasRoomForTwo } from "../../shell/frame.js";
import { history } from "../../shell/history.js";
import type { Content } from "../../shell/parts.js";
import { followPseudocode, pseudocode } from "../../shell/pseudocode.js";
import { TablePanel } from "../../shell/table-panel.js";
import { type Tab, Tabs } from "../../shell/tabs.js";
import type { EstimateCheck, FrontierView, RunHandle, Stats, Written } from "../../wasm/search/arcstep.js";
import { DECLARED } from "../../wasm/search/declared.js";
import { titleOf } from "../puzzle.js";
import type { Search } from "../search.js";
import { frontier, MOST_ROWS } from "./frontier.js";
import { Memo } from "./memo.js";

export function counted(run: RunHandle): Counted[] {
  const stats = run.stats();
  return DECLARED.counters.map(({ name, meaning }) => ({ name, meaning, value: stats[name as keyof Stats] }));
}

export class Panels {
  readonly tabs: Tabs;
  readonly #table: TablePanel;
  readonly #frontier = new Memo<[FrontierView, Written[]]>();
  #roomy = false;
  #followed: string | undefined;

  constructor(private readonly search: Search) {
    this.tabs = new Tabs(search);
    this.#table = new TablePanel({
      allows: (what) => search.allows(what),
      isFigure: () => !search.shows("toolbar"),
      seek(position, byKey) {
        search.transport.seek(position);
        if (!byKey) search.host.focus({ preventScroll: true });
      },
      title: () => `${search.puzzle && titleOf(search.puzzle)} ${search.method?.title}`,
      refresh: () => search.refresh(),
    });
  }

  /** The fault of the estimates that the picture shows: while their panel is open, or if there is none to open. */
  get fault(): number | undefined {
    const { finding } = this.search.settings;
    if (this.tabs.shown === "estimates") return (finding ?? 1) - 1;
    return finding && !this.search.shows("estimates") ? finding - 1 : undefined;
  }

  /** Whether there is anything to render. */
  any(run: RunHandle): boolean {
    return this.#all(run).length > 0;
  }

  /** A run that is `crowded` holds too many paths to look at while it moves. */
  render(run: RunHandle, crowded: boolean): Content {
    const rest = (): Content => html`<p class="small">There are too many paths to list while the search runs.</p>`;
    const all = this.#all(run).map((tab) => (crowded && tab.name !== "counters" ? { ...tab, content: rest } : tab));
    const code = all.find(({ name }) => name === "pseudocode");
    const apart = code && (this.#roomy || this.search.pins(code.name) || all.length === 1);
    const lively = this.search.settings.finding ? ["estimates"] : [];
    return html`${apart ? code.content() : nothing}${this.tabs.render(apart ? all.filter((tab) => tab !== code) : all, lively)}`;
  }

  /** Keeps the lit line in view. */
  follow(root: ParentNode): void {
    const roomy = hasRoomForTwo(root);
    if (roomy !== this.#roomy) this.search.revise();
    if (this.tabs.shown !== this.#followed) root.querySelector("#panel")?.scrollTo(0, 0);
    [this.#roomy, this.#followed] = [roomy, this.tabs.shown];
    followPseudocode(root);
  }

  /** Those that the problem has a use for, and that the page asks for. */
  #all(run: RunHandle): Tab[] {
    const { search } = this;
    const { stepSize, estimates, method } = search;
    const tabs: (Tab | false | undefined)[] = [
      {
        name: "frontier",
        title: method?.deepens ? "Path" : "Frontier",
        content: () =>
          frontier(search, ...this.#frontier.of(search, stepSize, () => [run.frontierView(MOST_ROWS), run.records()])),
      },
      { name: "pseudocode", title: "Code", content: () => pseudocode(run.pseudocode(stepSize)) },
      {
        name: "table",
        title: "Table",
        content: () =>
          search.racing ? html`<p class="small">Pause, or slow down, to see the table.</p>` : this.#table.render(run),
      },
      estimates && { name: "estimates", title: "Estimates", content: () => this.#estimates(estimates) },
      { name: "history", title: "History", content: () => history(search, (count) => run.history(stepSize, count)) },
      !search.pins("counters") && { name: "counters", title: "Counters", content: () => counterTable(counted(run)) },
    ];
    return tabs.filter((tab): tab is Tab => Boolean(tab && search.shows(tab.name)));
  }

  #estimates({ text, faults }: EstimateCheck): TemplateResult {
    const { search } = this;
    const shown = (search.settings.finding ?? 1) - 1;
    const fault = ({ text, detail }: EstimateCheck["faults"][number], index: number): TemplateResult =>
      html`<li><button type="button" aria-pressed=${index === shown} @click=${() => search.set({ finding: String(index + 1) })}
        ><span>${text}</span> <span class="small">${detail}</span></button></li>`;
    return html`<p>${text}</p>
      ${faults.length ? html`<ul class="faults">${faults.map(fault)}</ul>` : nothing}
      <p class="small">An estimate is <i>admissible</i> if it is never more than the cheapest way to a goal.
        Estimates are <i>consistent</i> if along no edge h falls by more than the edge costs.</p>`;
  }
}
