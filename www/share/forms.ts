// The forms in which a moment is shared: as a figure, as an exercise, or as the whole app.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Moment } from "../shell/link.js";
import { type Content, inputValue, options } from "../shell/parts.js";
import { panelsOf } from "../shell/tour/pins.js";

/** What a kind of element has to say about its forms. */
export interface Shapes {
  /** The attributes that make it a figure. */
  figure: Moment;
  /** Without it, there is no exercise. */
  exercise?: {
    /** The kinds of question, each with its title. */
    skills: [name: string, title: string][];
    /** How many questions an exercise has unless it says otherwise. */
    usualCount: number;
    /** Throws if these attributes give no question. */
    check(moment: Moment): void;
  };
}

type Form = "Figure" | "Exercise" | "Whole app";

const PINNED = "pinned";
const COUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30, 50].map(String);

export class Forms {
  chosen: Form;
  /** What the user has set, for each form apart. */
  readonly #set: Record<Form, Moment> = { Figure: {}, Exercise: {}, "Whole app": {} };
  #chosenPanel: string | undefined;
  #withTour = true;
  /** The exercise asks about what comes after this moment, and not about the whole run. */
  #fromHere: boolean;

  constructor(
    private readonly shapes: Shapes,
    private readonly now: Moment,
    private readonly pins: string | undefined,
    /** Those that may stand beside a figure, each with its title. */
    private readonly panels: [name: string, title: string][],
    private readonly changed: () => void,
  ) {
    this.#fromHere = now.mode === "practice";
    this.chosen = this.#fromHere && shapes.exercise && !pins ? "Exercise" : "Figure";
  }

  get #tour(): string | undefined {
    return this.#withTour ? this.pins : undefined;
  }

  /** The panels that the tour's pins have open. Their captions may speak of them. */
  get #pinned(): string {
    return this.#tour ? panelsOf(this.#tour).join(" ") : "";
  }

  get #panel(): string {
    return this.#chosenPanel ?? this.#pinned;
  }

  /** For a link or a file. These fill a window, where a figure would only hide what there is room for. */
  get whole(): Moment {
    const set = this.#set[this.chosen];
    const { mode: _mode, exercise: _seed, questions: _count, ask: _skills, ...watched } = this.now;
    if (this.chosen === "Exercise") {
      const { position, ...run } = this.now;
      const start: Moment = position && this.#fromHere ? { position } : {};
      const entries = Object.entries({ ...run, ...start, mode: "practice", locked: "puzzle algorithm mode", ...set });
      return Object.fromEntries(entries.filter(([name, value]) => name !== "ask" || value !== "all"));
    }
    const figure = this.#panel ? { ...watched, panel: this.#panel } : watched;
    return { ...(this.#tour ? { tour: this.#tour } : this.chosen === "Figure" ? figure : this.now), ...set };
  }

  /** For a snippet in somebody's text. */
  get embedded(): Moment {
    const { chosen, shapes, whole } = this;
    if (chosen !== "Figure") return chosen === "Exercise" ? { ...whole, panels: "none" } : whole;
    return { ...whole, ...shapes.figure, panels: `${shapes.figure.panels} ${this.#panel}`.trim() };
  }

  /** Of an iframe, in pixels. */
  get height(): number {
    if (this.chosen === "Exercise") return 600;
    return this.chosen === "Whole app" || this.#panel ? 700 : this.#tour ? 560 : 480;
  }

  renderChoice(): TemplateResult {
    const forms = Object.keys(this.#set).filter((form) => form !== "Exercise" || this.shapes.exercise) as Form[];
    const choice = (form: Form): TemplateResult => {
      const choose = (): void => {
        this.chosen = form;
        this.changed();
      };
      return html`<label><input type="radio" name="form" .checked=${form === this.chosen} @change=${choose}>${form}</label>`;
    };
    return html`<div class="forms" role="radiogroup" aria-label="Share as">${forms.map(choice)}</div>`;
  }

  renderSettings(): TemplateResult {
    const own = { Figure: this.#figure, Exercise: this.#exercise, "Whole app": this.#app }[this.chosen];
    return html`<div class="variants">${own()}${this.#switch("Always light", "theme", "light")}</div>`;
  }

  readonly #figure = (): Content => {
    const { panels } = this;
    const choose = (name: string): void => {
      this.#chosenPanel = name === PINNED ? undefined : name;
    };
    const entries = new Map([["", "none"], ...panels]);
    if (this.#pinned) entries.set(PINNED, "as pinned");
    const chosen = this.#chosenPanel ?? (this.#pinned && PINNED);
    return html`${panels.length ? this.#select("Panel", entries, chosen, choose) : nothing}${this.#playing()}`;
  };

  readonly #exercise = (): Content => {
    const { skills = [], usualCount } = this.shapes.exercise ?? {};
    const { questions = String(usualCount), ask = "all" } = this.whole;
    const set = (name: string) => (value: string) => Object.assign(this.#set.Exercise, { [name]: value });
    // A link may have brought a count or a mix of kinds that the menus lack.
    const counts = [...new Set([...COUNTS, this.now.questions ?? questions])].sort((a, b) => Number(a) - Number(b));
    const mix = this.now.ask ?? "all";
    const kinds = new Map([[mix, mix], ["all", "all kinds"], ...skills]);
    const flip = (): void => {
      this.#fromHere = !this.#fromHere;
    };
    return html`${this.#select("Questions", new Set(counts).entries(), questions, set("questions"))}
      ${this.#select("About", kinds, ask, set("ask"))}
      ${this.now.position ? this.#checkbox("From this moment on", this.#fromHere, flip) : nothing}`;
  };

  readonly #app = (): Content =>
    html`${this.#switch("Lock the puzzle and algorithm", "locked")}${this.#switch("Present", "present")}${this.#playing()}`;

  /** A tour waits at each pin, and so does not start playing. */
  #playing(): Content {
    const flip = (): void => {
      this.#withTour = !this.#withTour;
      delete this.#set[this.chosen].autoplay;
    };
    return html`${this.pins ? this.#checkbox("The whole tour", this.#withTour, flip) : nothing}
      ${this.#tour ? nothing : this.#switch("Start playing", "autoplay")}`;
  }

  #switch(label: string, name: string, value = ""): TemplateResult {
    const set = this.#set[this.chosen];
    return this.#checkbox(label, name in set, () => {
      if (name in set) delete set[name];
      else set[name] = value;
    });
  }

  #checkbox(label: string, checked: boolean, flip: () => void): TemplateResult {
    const change = (): void => {
      flip();
      this.changed();
    };
    return html`<label><input type="checkbox" .checked=${live(checked)} @change=${change}>${label}</label>`;
  }

  #select(
    label: string,
    entries: Iterable<[string, string]>,
    chosen: string,
    choose: (value: string) => unknown,
  ): Content {
    const change = (event: Event): void => {
      choose(inputValue(event));
      this.changed();
    };
    return html`<label>${label}<select @change=${change}>${options(entries, chosen)}</select></label>`;
  }
}
