// The options that matter to the algorithm chosen, each with its meaning, as Rust declares them.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { messageOf } from "./errors.js";
import { type Content, inputValue, options } from "./parts.js";
import { readWords } from "./settings.js";

/** An option, as the wasm module of any family describes it. */
interface Field {
  name: string;
  title: string;
  meaning: string;
  kind: string;
  choices: readonly { name: string; title: string; tag: string; meaning: string }[];
  value: string;
  default: string;
  applies: boolean;
  convention: boolean;
}

interface Course {
  title: string;
  options: string;
}

type Change = Record<string, string | undefined>;

export interface OptionsOwner {
  /** Every option with its present value. */
  fields(): readonly Field[] | undefined;
  /** Named sets of values for the fields that are conventions. */
  courses: readonly Course[];
  /** Restarts the run with these changes, or throws and changes nothing. */
  apply(change: Change): void;
  refresh(): void;
}

/** How the conventions in force differ from the defaults, which are those of the first course. */
function departures(fields: readonly Field[], usual: string | undefined): string {
  const changed = fields.filter(({ value, default: usual }) => value !== usual);
  if (changed.length === 0) return "Courses differ in details that change the counts. Follow yours, or set each.";
  const tags = changed.flatMap(
    ({ applies, choices, value }) => (applies && choices.find(({ name }) => name === value)?.tag) || [],
  );
  return tags.length ? `Unlike ${usual}: ${tags.join(", ")}.` : `With this algorithm, the same as ${usual}.`;
}

export class OptionsForm {
  /** A number that was refused stays in its field, with the reason. */
  readonly #refused = new Map<string, string>();
  #conventionsOpen: boolean | undefined;

  constructor(
    private readonly owner: OptionsOwner,
    private readonly close: () => void,
  ) {}

  render(): Content {
    const fields = this.owner.fields();
    if (!fields) return nothing;
    const conventions = fields.filter(({ convention }) => convention);
    return html`${this.#fields(fields.filter(({ convention }) => !convention))}
      ${conventions.some(({ applies }) => applies) ? this.#conventions(conventions) : nothing}
      <footer><span class="small">A change restarts the run.</span><button type="button" class="primary" @click=${this.close}>Done</button></footer>`;
  }

  #conventions(fields: readonly Field[]): TemplateResult {
    const { courses } = this.owner;
    if (courses.length === 0) return this.#fields(fields);
    const changeTo = (course: Course): Change =>
      Object.fromEntries(fields.map(({ name }) => [name, readWords(course.options)[name]]));
    const followed = courses.find((course) =>
      fields.every((it) => it.value === (changeTo(course)[it.name] ?? it.default)),
    );
    const titles = [...courses.map(({ title }) => title), ...(followed ? [] : ["Your own"])];
    const follow = (event: Event): void => {
      const course = courses.find(({ title }) => title === inputValue(event));
      if (course) this.#apply("course", changeTo(course));
    };
    const toggle = (event: Event): void => {
      this.#conventionsOpen = (event.target as HTMLDetailsElement).open;
    };
    this.#conventionsOpen ??= !followed;
    return html`<div class="fields conventions">
        <label for="set-course">Conventions</label>
        <select id="set-course" aria-describedby="meaning-course" @change=${follow}>${options(new Set(titles).entries(), followed?.title ?? "Your own")}</select>
        <p id="meaning-course" class="small" aria-live="polite">${departures(fields, courses[0]?.title)}</p>
      </div>
      <details class="each-convention" ?open=${this.#conventionsOpen} @toggle=${toggle}><summary>Each convention</summary>${this.#fields(fields)}</details>`;
  }

  #fields(fields: readonly Field[]): TemplateResult {
    return html`<div class="fields">${fields.map((field) => (field.applies ? this.#field(field) : nothing))}</div>`;
  }

  #field(field: Field): TemplateResult {
    const { name, title, kind, choices, value } = field;
    const refusal = this.#refused.get(name);
    const change = (event: Event): void => {
      // A phone's decimal key may be a comma.
      const text = kind === "decimal" ? inputValue(event).trim().replace(",", ".") : inputValue(event).trim();
      this.#apply(name, { [name]: text === "" || text === field.default ? undefined : text });
    };
    const option = (choice: Field["choices"][number]): TemplateResult =>
      html`<option value=${choice.name} .selected=${live(choice.name === value)}>${choice.title}</option>`;
    const control = choices.length
      ? html`<select id="set-${name}" aria-describedby="meaning-${name}" @change=${change}>${choices.map(option)}</select>`
      : html`<input id="set-${name}" aria-describedby="meaning-${name}" inputmode=${kind === "decimal" ? "decimal" : "numeric"} aria-invalid=${Boolean(refusal)} .value=${value} @change=${change}>`;
    const meaning = choices.find((choice) => choice.name === value)?.meaning ?? field.meaning;
    return html`<label for="set-${name}">${title}</label>${control}<p id="meaning-${name}" class=${refusal ? "problem" : "small"} aria-live="polite">${refusal ?? meaning}</p>`;
  }

  #apply(name: string, change: Change): void {
    try {
      this.owner.apply(change);
      this.#refused.delete(name);
      // A menu has gone back to its value, so its refusal does not outlast the next change.
      for (const field of this.owner.fields() ?? []) if (field.choices.length) this.#refused.delete(field.name);
    } catch (error) {
      this.#refused.set(name, messageOf(error));
    }
    this.owner.refresh();
  }
}
