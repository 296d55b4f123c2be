import { html, nothing, type TemplateResult } from "lit";
import { listShortcuts } from "../../shell/keys.js";
import { SHORTCUTS } from "../keys.js";
import { pictureOf } from "../picture/picture.js";
import type { Player } from "../player.js";
import { legend } from "./legend.js";

export function help(player: Player): TemplateResult {
  return html`<div class="columns">
    <section>
      <h3>On the board</h3>
      <p>Small values are a variable's <i>domain</i>: those that it may still take. Click one that is missing to ask why.</p>
      ${player.options ? legend(player.options, player, true) : nothing}
      <p>In the heat map, the fewer values are left, the stronger the amber.</p>
    </section>
    <section>
      <h3>Keys</h3>
      <dl class="keys">
        ${listShortcuts(player, SHORTCUTS)}
        <dt>Arrows, Enter</dt><dd>On the board: select, and explain</dd>
        ${
          pictureOf(player) === "graph"
            ? html`<dt>Shift+Arrows</dt><dd>On the graph: move the selected node, or else the view. Dragging does too</dd>
              <dt>Ctrl+Wheel</dt><dd>Zoom, as a pinch does</dd>`
            : nothing
        }
        <dt>Esc</dt><dd>Clear the selection</dd>
        <dt>?</dt><dd>This help</dd>
      </dl>
    </section>
  </div>`;
}
