// The frontier as a list, in the order in which its paths would be taken.
import { html, nothing, type TemplateResult } from "lit";
import { unbroken } from "../../shell/narration.js";
import { type Content, count, number, rove } from "../../shell/parts.js";
import type { FrontierRow, FrontierView, ProblemKind, Written } from "../../wasm/search/arcstep.js";
import type { Search } from "../search.js";

export const MOST_ROWS = 40;

/** A puzzle's state is named by its tiles, which are easier to read as a board. */
export function stateName(kind: ProblemKind | undefined, name: string): Content {
  if (kind !== "puzzle") return name;
  const tiles = name.match(name.includes(",") || name.includes(" ") ? /\d+|_/g : /[\d_]/g) ?? [];
  return html`<span class="tiles" data-side=${Math.sqrt(tiles.length)} role="img" aria-label=${tiles.join(" ")}
    >${tiles.map((tile) => html`<i>${tile === "0" || tile === "_" ? "" : tile}</i>`)}</span>`;
}

/** A phone has no room to name the state twice. */
function way({ via, name }: FrontierRow): Content {
  const end = `–${name}`;
  return via.endsWith(end) ? html`${via.slice(0, -end.length)}<span class="wide-only">${end}</span>` : via;
}

export function frontier(search: Search, view: FrontierView, records: Written[]): TemplateResult {
  const { rows, length, priority, rule, goes_on: goesOn } = view;
  const [kind, deepens] = [search.puzzle?.info.kind, search.method?.deepens];
  const columns = view.estimates ? (["g", "h", "f"] as const) : (["g"] as const);
  const point = (id: number | undefined) => (): void => {
    search.pointed = deepens ? undefined : id;
    search.refresh();
  };
  const row = (path: FrontierRow, index: number): TemplateResult =>
    html`<tr class=${path.added ? "added" : ""} tabindex=${deepens ? nothing : index ? -1 : 0}
      @pointerenter=${point(path.id)} @pointerleave=${point(undefined)} @focus=${point(path.id)} @blur=${point(undefined)}>
      <th scope="row">${stateName(kind, path.name)}</th>
      <td class="via"><bdi>${way(path)}</bdi></td>
      ${columns.map((name) => html`<td class=${name === priority ? "priority" : ""}>${path[name]}</td>`)}
      <td class="notes">${[goesOn && index === 0 && "next", path.tied && "tied", path.added && "new"].filter(Boolean).join(", ")}</td>
    </tr>`;
  const table = html`<table class="frontier">
    <thead><tr><th scope="col">state</th><th scope="col" class="via"><span class="wide-only">path</span><span class="narrow-only">via</span></th>
      ${columns.map((name) => html`<th scope="col" class=${name === priority ? "priority" : ""}>${name}</th>`)}
      <th scope="col"><span class="unseen">notes</span></th></tr></thead>
    <tbody @keydown=${rove}>${rows.map(row)}</tbody>
  </table>`;
  const waiting = `${count(length, "path")}${goesOn ? "" : " left waiting"}`;
  const list = html`<p class="small"><b data-frontier-length=${length}>${deepens ? `Depth ${number(length - 1)}` : waiting}.</b> ${unbroken(rule)}</p>
    ${rows.length ? table : nothing}
    ${length > rows.length ? html`<p class="small">and ${number(length - rows.length)} more</p>` : nothing}`;
  const written = records.map(({ title, text }) => html`<p class="record"><b>${title}:</b> ${text}</p>`);
  // Once the run is over, they are what the student has come for.
  return search.run?.status === "running" ? html`${list}${written}` : html`${written}${list}`;
}
