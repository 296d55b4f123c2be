// The row under a graph, a map or a chessboard.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, count, type Icon, icon, inputValue, options } from "../../shell/parts.js";
import type { ProblemInfo } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import type { Picture } from "./picture.js";

/** Of colors, and of queens. */
const MOST = 64;
const ZOOM_STEP = 1.6;

export function pictureTools(picture: Picture): Content {
  const { player } = picture;
  const info = player.puzzle?.info;
  if (!info || info.board || !(player.shows("toolbar") || player.shows("controls"))) return nothing;
  const own = info.map ? "Map" : info.kind === "queens" ? "Board" : undefined;
  const choice = (label: string, graph: boolean): TemplateResult =>
    html`<button type="button" aria-pressed=${graph === picture.isGraph} @click=${() => player.set({ graph: graph ? "" : undefined })}>${label}</button>`;
  return html`<div class="picture-tools" role="group" aria-label="Picture">
    ${own ? html`<span class="switch">${choice(own, false)}${choice("Graph", true)}</span>` : nothing}
    ${player.allows("puzzle") && !player.mode ? size(player, info) : nothing}
    ${picture.isGraph ? graphTools(picture, info) : nothing}
  </div>`;
}

function size(player: Player, { colors, kind, names }: ProblemInfo): Content {
  if (colors === undefined && kind !== "queens") return nothing;
  const noun = colors ? "color" : "queen";
  const entries = Array.from({ length: MOST }, (_, below) => [String(below + 1), count(below + 1, noun)] as const);
  const choose = (event: Event): void => {
    const value = inputValue(event);
    player.restartWith(colors ? { colors: value } : { puzzle: `queens ${value}`, graph: player.moment.graph });
  };
  return html`<select aria-label="Number of ${noun}s" @change=${choose}>${options(entries, String(colors ?? names.length))}</select>`;
}

function graphTools(picture: Picture, { names }: ProblemInfo): TemplateResult {
  const { player, camera } = picture;
  const tool = (name: Icon, label: string, usable: boolean, act: () => void, pressed?: boolean): TemplateResult =>
    html`<button type="button" class="square" aria-label=${label} title=${label} aria-disabled=${!usable}
      aria-pressed=${pressed ?? nothing} @click=${() => usable && act()}>${icon(name)}</button>`;
  const selected = names[player.selection.focus ?? -1];
  const place = (): void => {
    picture.placing = !picture.placing;
    player.refresh();
  };
  const placing = picture.placing ? `Click where ${selected} should go.` : "";
  const queues = player.method?.queues && player.run?.status === "running";
  const invites = queues && player.allows("choices") && !player.mode && !placing;
  return html`<span class="small hint"><span role="status">${placing}</span>${invites ? "Click a waiting arc to revise it." : nothing}</span>
    ${tool("move", selected ? `Move ${selected}` : "Move the selected node", selected !== undefined, place, picture.placing)}
    ${tool("minus", "Zoom out", camera.zoom > 1, () => picture.zoom(1 / ZOOM_STEP))}
    ${tool("plus", "Zoom in", camera.canZoomIn, () => picture.zoom(ZOOM_STEP))}
    ${camera.zoom > 1 ? tool("expand", "Show the whole graph", true, () => picture.zoom(0)) : tool("reset", "Put the nodes back", player.settings.layout.size > 0, () => player.set({ layout: undefined }))}`;
}
