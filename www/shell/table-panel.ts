// The Table panel, for the run of any machine. Rust says what the rows are; this keeps a window of them in view.
import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { type Content, reveal, rove } from "./parts.js";
import { type Exportable, TableSaver } from "./table-saver.js";

type TableCell = { text: string; mark: string }[];

interface TableRow {
  position: number;
  ruled: boolean;
  cells: TableCell[];
}

interface TableRows {
  columns: { header: string[]; labels: number };
  queued: boolean;
  from: number;
  rows: TableRow[];
}

export interface Tabled extends Exportable {
  readonly position: number;
  tableRows(from: number, through: number, count: number): TableRows;
  rowUnderWay(): TableRow | undefined;
}

export interface TableOwner {
  allows(what: "seek" | "share"): boolean;
  /** A figure in a text offers no files. */
  isFigure(): boolean;
  seek(position: number, byKey: boolean): void;
  /** What a saved file is named after. */
  title(): string;
  refresh(): void;
  /** Whether it plays at top speed, when no row stays long enough to be read. */
  hurries?(): boolean;
}

/** How many rows are fetched at once, and how many are kept as the run goes on. */
const [PAGE, MOST_ROWS] = [40, 120];
/** At top speed, a whole page of a large problem would take several frames. */
const HURRIED_PAGE = 2;
/** How many items of a cell are shown in any row but the current one. */
const GLIMPSE = 24;
/** In characters: a cell no longer than the first stays on one line, and one longer than the second is a list. */
const [SHORT, LONG] = [12, 24];
/** Beside more columns than this, a list that wrapped would make its row as tall as the panel. */
const FEW_COLUMNS = 5;

export class TablePanel {
  /** Every row from one position through another. Going back within it keeps the rows that were seen. */
  #window: (TableRows & { through: number; run: Tabled; course: string }) | undefined;
  #current: number | undefined;
  #scroller: Element | undefined;
  /** How far the columns were last scrolled to follow the run. */
  #followedTo = 0;
  readonly #saver: TableSaver;
  readonly #resized = new ResizeObserver(() => this.#follow());

  constructor(private readonly owner: TableOwner) {
    this.#saver = new TableSaver(owner);
  }

  /** `course` changes whenever the same run goes another way, as it does after a student's choice. */
  render(run: Tabled, course = ""): TemplateResult {
    const known = this.#rowsAround(run, course);
    const { columns, from } = known;
    const rows = withPartial(known.rows, this.owner.hurries?.() ? undefined : run.rowUnderWay());
    const current = rows.findLast(({ position }) => position <= run.position)?.position;
    if (current !== this.#current) queueMicrotask(this.#follow);
    this.#current = current;
    const queued = known.queued && columns.header.length > FEW_COLUMNS + columns.labels;
    const row = (row: TableRow): TemplateResult => this.#row(row, columns.labels, queued, run.position);
    const queue = known.queued && rows.find(({ position }) => position === current)?.cells.at(-1);
    return html`<div class="run-table ${queued ? "queued" : ""}" role="region" aria-label="Table of the run" tabindex="0" ${ref(this.#shown)}>
        ${from > 0 ? html`<button type="button" class="link" @click=${this.#earlier}>Earlier rows</button>` : nothing}
        <table>
          <thead><tr>${columns.header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
          <tbody @keydown=${rove}>${repeat(rows, ({ position }) => position, row)}</tbody>
        </table>
      </div>
      ${queue ? html`<p class="table-queue ${queued ? "" : "spare"}"><b>queue</b> ${queue.length ? items(queue, GLIMPSE) : "empty"}</p>` : nothing}
      ${this.owner.allows("share") && !this.owner.isFigure() ? this.#saver.render(run) : nothing}`;
  }

  #rowsAround(run: Tabled, course: string): TableRows {
    const { position } = run;
    if (this.owner.hurries?.()) {
      this.#window = undefined;
      return run.tableRows(0, position, HURRIED_PAGE);
    }
    const same = this.#window?.run === run && this.#window.course === course && position >= this.#window.from;
    const known = same ? this.#window : undefined;
    if (known && position <= known.through) return known;
    const fresh = run.tableRows(known ? known.through + 1 : 0, position, PAGE);
    const joined = known && fresh.from === known.through + 1;
    const all = joined ? [...known.rows, ...fresh.rows] : fresh.rows;
    const rows = all.slice(-MOST_ROWS);
    const from = rows.length < all.length ? (rows[0]?.position ?? 0) : joined ? known.from : fresh.from;
    this.#window = { ...fresh, from, rows, through: position, run, course };
    return this.#window;
  }

  readonly #earlier = (): void => {
    const known = this.#window;
    if (!known) return;
    const { from, rows } = known.run.tableRows(0, known.from - 1, PAGE);
    this.#window = { ...known, from, rows: [...rows, ...known.rows] };
    // The button goes with the first row.
    if (from === 0) (this.#scroller as HTMLElement | undefined)?.focus({ preventScroll: true });
    this.owner.refresh();
  };

  #row({ position, ruled, cells }: TableRow, labels: number, queued: boolean, now: number): TemplateResult {
    const [current, seeks] = [position === this.#current, this.owner.allows("seek")];
    const go = (event: MouseEvent): void => {
      if (seeks) this.owner.seek(position, event.detail === 0);
    };
    const cell = (cell: TableCell, column: number): TemplateResult => {
      const content = items(cell, current ? cell.length : GLIMPSE);
      const kind = column < labels - 1 ? "ordinal" : wrapping(cell, queued && column === cells.length - 1);
      if (column !== labels - 1) return html`<td class=${kind}>${content}</td>`;
      return html`<th scope="row" class=${kind}>${seeks ? html`<button type="button" tabindex=${current ? 0 : -1}>${content}</button>` : content}</th>`;
    };
    const when = position > now ? "ahead" : position < now ? "past" : "";
    return html`<tr class="${when} ${seeks ? "linked" : ""} ${ruled ? "ruled" : ""}" aria-current=${current ? "step" : nothing}
      data-position=${position} @click=${go}>${cells.map(cell)}</tr>`;
  }

  readonly #shown = (scroller: Element | undefined): void => {
    this.#scroller = scroller;
    this.#resized.disconnect();
    if (scroller) this.#resized.observe(scroller);
    queueMicrotask(this.#follow);
  };

  /** Brings the current row into view below the header, with what it strikes, unless the user has scrolled the columns. */
  readonly #follow = (): void => {
    const scroller = this.#scroller;
    if (!scroller) return;
    const { scrollLeft } = scroller;
    reveal(scroller, scroller.querySelector("[aria-current]"), scroller.querySelector("thead")?.offsetHeight);
    const isOurs = Math.abs(scrollLeft - this.#followedTo) < 1 || scrollLeft === 0;
    scroller.scrollLeft = isOurs ? 0 : scrollLeft;
    if (!isOurs) return;
    const { scrollTop } = scroller;
    reveal(scroller, [...scroller.querySelectorAll("[aria-current] td:has(del)")].at(-1));
    [scroller.scrollTop, this.#followedTo] = [scrollTop, scroller.scrollLeft];
  };
}

/** The row that is under way stands in for its whole self, which has been seen if the run has gone back. */
function withPartial(rows: TableRow[], partial: TableRow | undefined): TableRow[] {
  if (!partial) return rows;
  const before = rows.filter(({ position }) => position < partial.position);
  return [...before, partial, ...rows.slice(before.length + 1)];
}

function wrapping(cell: TableCell, isCrowdedOut: boolean): "unbroken" | "long" | "" {
  const length = cell.reduce((sum, { text }) => sum + text.length + 1, -1);
  if (length <= SHORT) return "unbroken";
  if (length <= LONG) return "";
  return isCrowdedOut ? "unbroken" : "long";
}

function items(cell: TableCell, most: number): Content[] {
  const item = ({ text, mark }: TableCell[number]): TemplateResult => {
    if (mark === "struck") return html`<del>${text}</del> `;
    if (mark === "strong") return html`<b>${text}</b> `;
    return html`<span class=${mark}>${text}</span> `;
  };
  const starts = cell.flatMap(({ mark }, place) => (mark === "heading" ? [place] : []));
  if (starts[0] !== 0) return [...cell.slice(0, most).map(item), cell.length > most ? "…" : nothing];
  // Part of a domain would be taken for all of it, so what stands under one heading is neither cut nor parted.
  const groups = starts.map((start, place) => cell.slice(start, starts[place + 1]));
  const shown = groups.filter((group, place) => place === 0 || (starts[place] ?? 0) + group.length <= most);
  const group = (items: TableCell): TemplateResult => html`<span class="group">${items.map(item)}</span> `;
  // A cell that the engine has cut short holds only some of the rest.
  const rest =
    cell.at(-1)?.text === "…" ? "…" : html`<span class="heading">${groups.length - shown.length} more</span>`;
  return [...shown.map(group), shown.length < groups.length ? rest : nothing];
}
