// The experiment page: its state, and what its buttons do.
import { html, nothing, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { messageOf } from "../shell/errors.js";
import { type Linked, readAddress, writeAddress } from "./address.js";
import { type Algorithm, EXPERIMENTS, presets, type Ready } from "./catalog.js";
import { choicesOf } from "./choices.js";
import { type Listed, onDrop, withFiles } from "./files.js";
import { Results } from "./results.js";
import { readSetup } from "./setup.js";
import { Combination } from "./views/combination.js";
import { fileList } from "./views/files.js";
import { fields, fill, readForm, reveal } from "./views/form.js";
import { progress } from "./views/progress.js";
import { type Look, MOST_LISTED, report } from "./views/report.js";
import { tablesDrawn } from "./views/table.js";

export interface Places {
  form: HTMLFormElement;
  progress: HTMLElement;
  report: HTMLElement;
}

const FIRST = EXPERIMENTS[0] as Ready;
/** In milliseconds. Safari throws if the address changes with every key. */
const PAUSE_IN_TYPING = 400;

export class Page {
  #algorithms = presets();
  #files: readonly Listed[] = [];
  /** The ready-made experiment that the form holds, until it is changed. */
  #ready: Ready | undefined = FIRST;
  #lesson = "";
  #error = "";
  #fitsAddress = true;
  #results: Results | undefined;
  #look: Look = { measure: "assignments", figures: [], pooled: false, chosen: 0, width: 0 };
  /** Counts the presses of Run, so that a file that is slow to read cannot overtake a later one. */
  #turn = 0;
  #redraw: ReturnType<typeof setTimeout> | undefined;
  #readdress: ReturnType<typeof setTimeout> | undefined;
  #drawing = 0;

  constructor(private readonly places: Places) {
    const { form } = places;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#keepAddress();
      this.#run();
    });
    // The browser can point at a field only if it is in view.
    form.addEventListener("invalid", ({ target }) => reveal(target as Element), true);
    onDrop((files) => {
      this.#setFiles(withFiles(this.#files, files));
      reveal(form.querySelector(".files"));
      form.requestSubmit();
    });
    this.#drawForm();
    fill(form, choicesOf(FIRST));
    if (matchMedia("(width >= 1000px)").matches) form.querySelector("details")?.setAttribute("open", "");
    new ResizeObserver(() => {
      if (places.report.clientWidth !== this.#look.width) this.#drawSoon();
    }).observe(places.report);
  }

  /** A link that cannot be opened stays in the address, and nothing runs in its place. */
  openAddress(): void {
    clearTimeout(this.#readdress);
    try {
      const wanted = readAddress() ?? FIRST;
      if ("choices" in wanted) this.#openOwn(wanted);
      else this.#open(wanted);
    } catch (error) {
      this.#turn++;
      this.#error = messageOf(error);
      this.#drawForm();
    }
  }

  #open(ready: Ready): void {
    this.#ready = ready;
    fill(this.places.form, choicesOf(ready));
    this.#keepAddress();
    this.#run();
  }

  #openOwn(linked: Linked): void {
    const { choices, files } = linked;
    const { form } = this.places;
    [this.#ready, this.#algorithms, this.#fitsAddress] = [undefined, presets(), location.hash !== ""];
    this.#files = files.map((name) => ({ name }));
    for (const algorithm of choices.algorithms) this.#offer(algorithm);
    this.#drawForm();
    fill(form, choices);
    if (choices.own?.text || files.length > 0) reveal(form.querySelector(".files"));
    this.#run(linked);
  }

  async #run(linked?: Linked): Promise<void> {
    const [turn, ready] = [++this.#turn, this.#ready];
    try {
      const setup = await (ready
        ? readSetup(choicesOf(ready), [])
        : readSetup(readForm(this.places.form, this.#algorithms), this.#files));
      if (turn !== this.#turn) return setup.experiment.free();
      this.#results?.dispose();
      const results = new Results(setup);
      const wanted = ready?.measure ?? linked?.measure ?? this.#look.measure;
      const measure =
        [wanted, "checks"].find((name) => results.experiment.measures().some((it) => it.name === name)) ?? "time";
      const pooled = linked?.pooled ?? setup.puzzles.length > MOST_LISTED;
      [this.#results, this.#lesson, this.#error] = [results, ready?.lesson ?? "", ""];
      this.#look = { ...this.#look, measure, figures: ready?.figures ?? [], pooled, chosen: 0 };
      if (!linked) this.#keepAddress();
      this.#draw();
      await results.carryOut(() => this.#drawSoon());
    } catch (error) {
      if (turn === this.#turn) this.#error = messageOf(error);
    }
    this.#draw();
  }

  readonly #goOn = async (): Promise<void> => {
    const [turn, going] = [this.#turn, this.#results?.carryOut(() => this.#drawSoon(), true)];
    this.#draw();
    // The button that was pressed is gone.
    this.places.form.querySelector<HTMLElement>(".cancel")?.focus();
    await going?.catch((error) => {
      if (turn === this.#turn) this.#error = messageOf(error);
    });
    this.#draw();
  };

  readonly #change = (look: Partial<Look>): void => {
    this.#look = { ...this.#look, ...look };
    if (look.chosen === undefined) this.#keepAddress();
    this.#draw();
  };

  /** Gives an algorithm a checkbox, if it has none. */
  #offer(algorithm: Algorithm): void {
    if (!this.#algorithms.some(({ name }) => name === algorithm.name))
      this.#algorithms = [...this.#algorithms, algorithm];
  }

  readonly #add = (algorithm: Algorithm): void => {
    this.#offer(algorithm);
    this.#edited();
    for (const input of this.places.form.querySelectorAll<HTMLInputElement>("[name=algorithm]")) {
      if (input.value === algorithm.name) input.checked = true;
    }
  };

  readonly #combination = new Combination(this.#add, () => this.#drawForm());

  readonly #setFiles = (files: Listed[]): void => {
    this.#files = files;
    this.#edited();
  };

  readonly #edited = (): void => {
    this.#ready = undefined;
    this.#drawForm();
    clearTimeout(this.#readdress);
    this.#readdress = setTimeout(() => this.#keepAddress(), PAUSE_IN_TYPING);
  };

  /** The address follows the form, as long as its numbers are in range. */
  #keepAddress(): void {
    clearTimeout(this.#readdress);
    const { form } = this.places;
    if (!this.#ready && !form.matches(":valid")) return;
    const { measure, pooled } = this.#look;
    const usual = (this.#results?.setup.puzzles.length ?? 0) > MOST_LISTED;
    const files = this.#files.map(({ name }) => name);
    const choices = readForm(form, this.#algorithms);
    this.#fitsAddress = writeAddress(
      this.#ready ?? { choices, files, measure, pooled: pooled === usual ? undefined : pooled },
    );
    this.#drawForm();
  }

  /** Waits the longer, the longer drawing takes, so that a large experiment leaves the page responsive. */
  #drawSoon(): void {
    this.#redraw ??= setTimeout(() => this.#draw(), Math.max(150, 6 * this.#drawing));
  }

  #draw(): void {
    clearTimeout(this.#redraw);
    this.#redraw = undefined;
    const since = performance.now();
    this.#look.width = this.places.report.clientWidth;
    this.#drawForm();
    render(this.#results ? progress(this.#results, this.#lesson, this.#goOn) : nothing, this.places.progress);
    render(this.#results ? report(this.#results, this.#look, this.#change) : nothing, this.places.report);
    tablesDrawn(this.places.report).then(() => {
      this.#drawing = performance.now() - since;
    });
  }

  #drawForm(): void {
    const option = (name: string, title: string): TemplateResult =>
      html`<option value=${name} .selected=${live(name === (this.#ready?.name ?? ""))}>${title}</option>`;
    const chosen = ({ target }: Event): void => {
      const ready = EXPERIMENTS.find(({ name }) => name === (target as HTMLSelectElement).value);
      if (ready) this.#open(ready);
      else {
        this.#edited();
        reveal(this.places.form.querySelector("fieldset"));
      }
    };
    const cancel = (): void => {
      this.#results?.cancel();
      this.#draw();
    };
    const form = html`
      <div class="start">
        <label class="wide">Experiment
          <select @change=${chosen}>
            ${EXPERIMENTS.map(({ name, title }) => option(name, title))} ${option("", "Your own")}
          </select></label>
        <button class="primary">Run</button>
        <button type="button" class="cancel" aria-disabled=${this.#results?.state !== "running"} @click=${cancel}>Cancel</button>
        <p class="problem" role="alert">${this.#error}</p>
        <p class="small">${this.#fitsAddress ? "" : "The pasted text is too long for a link. A reload keeps it."}</p>
      </div>
      <details class="choices" @input=${this.#edited} @change=${this.#edited}>
        <summary>Puzzles, algorithms and runs</summary>
        ${fields(this.#algorithms, this.#combination.render(), fileList(this.#files, this.#setFiles))}
      </details>`;
    render(form, this.places.form);
  }
}
