// Lays out the whole element.
import { html, noChange, nothing, type TemplateResult } from "lit";
import { counters } from "../../shell/counters.js";
import { Dialogs } from "../../shell/dialog.js";
import { frame, markScrolling, stage, waiting } from "../../shell/frame.js";
import { offerKey, press } from "../../shell/keys.js";
import { Announcer, fitNarration } from "../../shell/narration.js";
import type { Content } from "../../shell/parts.js";
import { Timeline } from "../../shell/timeline.js";
import type { Method, RunHandle, View } from "../../wasm/search/arcstep.js";
import { Editor } from "../edit/editor.js";
import { Opener } from "../open/opener.js";
import type { Search } from "../search.js";
import { controls, SHORTCUTS } from "./controls.js";
import { legend } from "./legend.js";
import { Narrator } from "./narration.js";
import { counted, Panels } from "./panels.js";
import { Picture } from "./picture.js";
import { Toolbar } from "./toolbar.js";

/** Milliseconds between updates of the panels while steps go by too quickly to be read. */
const PANEL_INTERVAL = 200;
/** A picture of a million paths takes many frames. For each, the solver and the user then get so many. */
const REST = 4;
/** On the way to an end, a search that holds more paths than this is only counted. */
const MOST_GLIMPSED = 1_200_000;

export class SearchFrame {
  readonly #dialogs: Dialogs;
  readonly #opener: Opener;
  readonly #picture: Picture;
  readonly #toolbar: Toolbar;
  readonly #narrator: Narrator;
  readonly #panels: Panels;
  readonly #timeline: Timeline;
  readonly #announcer = new Announcer();
  /** When this rendering began, and when the picture and the panels are next due while the run moves. */
  #began = 0;
  #pictureAt = 0;
  #panelsAt = 0;
  #panelsOf: RunHandle | undefined;
  #followed = "";

  constructor(private readonly search: Search) {
    this.#dialogs = new Dialogs(() => search.refresh());
    this.#opener = new Opener(search, this.#dialogs);
    this.#picture = new Picture(search, () => this.#remark);
    this.#toolbar = new Toolbar(search, this.#dialogs, this.#opener, this.#picture, new Editor(search, this.#picture));
    this.#narrator = new Narrator(search);
    this.#panels = new Panels(search);
    this.#timeline = new Timeline(search, (to) => search.transport.scrub(to, search.stepSize));
  }

  get #remark(): View {
    return { pointed: this.search.pointed, fault: this.#panels.fault, missed: this.#narrator.showsMissed };
  }

  get #onlyCounts(): boolean {
    const { clock, transport, run, method } = this.search;
    return Boolean(clock.job && !transport.playing && !method?.deepens && run && run.stats().generated > MOST_GLIMPSED);
  }

  render(): TemplateResult {
    const { search } = this;
    const { run, method, mode } = search;
    this.#began = performance.now();
    // A mode speaks for itself, and in practice the narration could tell the answer.
    const spoken = run && !mode ? () => this.#narrator.words(run) : undefined;
    const content = html`
      ${search.family.isLoaded() && search.shows("toolbar") ? this.#toolbar.render() : nothing}
      ${run && method ? this.#running(run, method) : waiting(search)}
      ${this.#announcer.render(search, spoken, spoken && run ? this.#narrator.aside(run) : "")}${this.#dialogs.render()}`;
    return frame(search, "player search", { keydown: this.#keydown, opener: this.#opener }, content);
  }

  /** Does what needs the rendered page. */
  rendered(): void {
    const { run, revision, racing, host, mode, clock } = this.search;
    const root = host.shadowRoot;
    this.#dialogs.rendered();
    if (!root) return;
    if (mode) markScrolling(root);
    if (!racing) fitNarration(root);
    // Panels follow the run, but leave the student's own scrolling alone while it stands still.
    const { width, height } = this.#picture.canvas.size;
    const moment = [revision, racing ? this.#panelsAt : run?.position, this.#panels.tabs.shown, width, height].join();
    if (moment !== this.#followed) this.#panels.follow(root);
    this.#followed = moment;
    if (this.#onlyCounts || (clock.job && this.#began < this.#pictureAt)) return;
    this.#picture.draw();
    const now = performance.now();
    this.#pictureAt = now + (racing ? REST * (now - this.#began) : 0);
  }

  #running(run: RunHandle, method: Method): TemplateResult {
    const { search } = this;
    const { mode, puzzle } = search;
    const beside = mode !== undefined || search.shows("narration") || this.#panels.any(run);
    // Without the toolbar, the legend is not one click away.
    const signs = puzzle && !mode && search.shows("legend") && (search.pins("legend") || !search.shows("toolbar"));
    if (mode) this.#panelsOf = undefined;
    return html`${stage(this.#picture.render(), mode ? mode.panel(run) : this.#side(run, method), beside)}
      ${signs ? html`<div class="signs">${legend(puzzle.info.kind, [method])}</div>` : nothing}`;
  }

  #side(run: RunHandle, { level }: Method): Content {
    const { search } = this;
    const due = !search.racing || run !== this.#panelsOf || this.#began >= Math.max(this.#panelsAt, this.#pictureAt);
    if (due) [this.#panelsAt, this.#panelsOf] = [this.#began + PANEL_INTERVAL, run];
    return html`${search.shows("narration") ? (due ? this.#narrator.render(run) : noChange) : nothing}
      ${search.shows("controls") ? controls(search, run) : nothing}
      ${search.shows("timeline") ? this.#timeline.render(run, due, { level }) : nothing}
      ${due ? this.#panels.render(run, this.#onlyCounts) : noChange}
      ${search.pins("counters") ? counters(counted(run)) : nothing}`;
  }

  readonly #keydown = (event: KeyboardEvent): void => {
    const { search } = this;
    offerKey(event, (key) => {
      if (key === "?") this.#toolbar.showHelp();
      else if (key === "Escape" && search.focus !== undefined) search.select(undefined);
      else return !search.mode && press(search, SHORTCUTS, key);
      return true;
    });
  };
}
