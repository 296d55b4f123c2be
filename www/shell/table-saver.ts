// Saving the table of a whole run, filled or blank.
import { html, nothing, type TemplateResult } from "lit";
import { workInSlices } from "../engine/budget.js";
import { fileStem, saveFile, TABLE_FILES } from "./files.js";
import { count } from "./parts.js";

interface TableExport {
  readonly written: number;
  readonly remark: string | undefined;
  more(pieces: number): string | undefined;
  free(): void;
}

export interface Exportable {
  exportTable(format: string, blank: boolean, most: number): TableExport;
}

/** A run can have billions of rows, and a handout cannot. */
const MOST_ROWS = 10_000;

export class TableSaver {
  #blank = false;
  #status = "";
  #work: AbortController | undefined;
  #run: Exportable | undefined;

  constructor(private readonly owner: { title(): string; refresh(): void }) {}

  render(run: Exportable): TemplateResult {
    if (run !== this.#run && !this.#work) this.#status = "";
    this.#run = run;
    const toggle = (): void => {
      this.#blank = !this.#blank;
    };
    return html`<div class="table-saves small" role="group" aria-label="Save the table">
      <span>Save the whole run</span>
      ${TABLE_FILES.map((file) => html`<button type="button" @click=${() => this.#save(run, file)}>${file.title}</button>`)}
      <label><input type="checkbox" .checked=${this.#blank} @change=${toggle}> Blank</label>
      <span role="status">${this.#status}</span>
      ${this.#work ? html`<button type="button" class="link" @click=${() => this.#work?.abort()}>Stop</button>` : nothing}
    </div>`;
  }

  async #save(run: Exportable, { format, ending, type }: (typeof TABLE_FILES)[number]): Promise<void> {
    this.#work?.abort();
    const work = new AbortController();
    this.#work = work;
    const name = `${fileStem(this.owner.title())}-${this.#blank ? "blank-" : ""}table`;
    const [table, pieces] = [run.exportTable(format, this.#blank, MOST_ROWS), [] as string[]];
    const progress = setInterval(() => this.#say(`${count(table.written, "row")} written…`), 300);
    const done = await workInSlices((events) => {
      const text = table.more(Math.floor(events / 4096));
      if (text) pieces.push(text);
      return text === undefined || undefined;
    }, work.signal);
    const { remark } = table;
    clearInterval(progress);
    table.free();
    if (work !== this.#work) return;
    this.#work = undefined;
    if (done) saveFile(`${name}${remark ? `-first-${MOST_ROWS}` : ""}${ending}`, new Blob(pieces, { type }));
    this.#say(done && remark ? `${remark} The command has no limit.` : "");
  }

  #say(status: string): void {
    this.#status = status;
    this.owner.refresh();
  }
}
