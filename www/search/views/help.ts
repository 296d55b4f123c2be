import { html, nothing, type TemplateResult } from "lit";
import { listShortcuts } from "../../shell/keys.js";
import type { Search } from "../search.js";
import { SHORTCUTS } from "./controls.js";
import { legend } from "./legend.js";

export function help(search: Search): TemplateResult {
  const { puzzle, method } = search;
  return html`<div class="columns">
    <section>
      <h3>In the picture</h3>
      <p><i>g</i> is what a path has cost so far, <i>h</i> the estimate of the rest, and <i>f</i> = <i>g</i> + <i>h</i>.</p>
      ${puzzle?.info.kind === "grid" ? html`<p>In the middle of a cell stands the number that ranks its path, and in the corner the cost of entering it.</p>` : nothing}
      ${puzzle && method ? legend(puzzle.info.kind, [method], true) : nothing}
    </section>
    <section>
      <h3>Keys</h3>
      <dl class="keys">
        ${listShortcuts(search, SHORTCUTS)}
        <dt>Arrows</dt><dd>On the picture: select, and hear about it</dd>
        <dt>Ctrl+Wheel</dt><dd>Zoom, as a pinch does</dd>
        <dt>Esc</dt><dd>Clear the selection</dd>
        <dt>?</dt><dd>This help</dd>
      </dl>
      ${search.allows("puzzle") ? EDITING : nothing}
    </section>
  </div>`;
}

const EDITING = html`<h3>While editing</h3>
  <dl class="keys">
    <dt>Enter</dt><dd>Use the tool on the selection. A tool's initial does too</dd>
    <dt>Shift+Arrows</dt><dd>Draw walls, or move a node or a city</dd>
    <dt>1 to 9</dt><dd>The cost of a cell</dd>
    <dt>Ctrl+Z</dt><dd>Undo</dd>
  </dl>`;
