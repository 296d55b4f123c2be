// The search tree close up: a box for each guess, with depth running to the right.
import { html, nothing, svg, type TemplateResult } from "lit";
import { count, number, rove } from "../../shell/parts.js";
import type { RunHandle, TreeNode } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";

/** How many undone assignments are drawn before older subtrees fold. */
export const DETAIL = 150;
/** Lengths are in fourteenths of the type size. */
const [ROW, CHARACTER, GAP] = [27, 7.6, 24];
/** The room that rows leave for the arrows of jumps. */
const JUMP_ROOM = 12;

function note({ forced }: TreeNode): string {
  return forced ? ` +${number(forced)}` : "";
}

function boxWidth(node: TreeNode): number {
  return (node.label.length + note(node).length) * CHARACTER + 16;
}

function spoken(node: TreeNode, landing: TreeNode | undefined): string {
  const fate = {
    path: "on the current path",
    dead: "a dead end",
    solution: "a solution",
    untried: "still to try",
    skipped: "jumped over",
  };
  const jump = landing ? `, from where the search jumps back to ${landing.label}` : "";
  const below = node.folded ? `, ${count(node.folded, "assignment")} folded below` : "";
  return `${node.label}${note(node)}${node.forced ? " forced" : ""}${below}, ${fate[node.fate]}${jump}`;
}

/** What ends a branch: a folded subtree with its size, a cross or a tick. */
function ending(node: TreeNode, x: number): TemplateResult | typeof nothing {
  if (node.folded)
    return svg`<path class="fold" d="M${x + 3} 0l15-8v16z"/><text x=${x + 22} y="4.5">${number(node.folded)}</text>`;
  if (node.fate === "dead") return svg`<path class="end" d="M${x + 5} -4l8 8m0-8l-8 8"/>`;
  return node.fate === "solution" ? svg`<path class="end" d="M${x + 5} 0l4 4 7-9"/>` : nothing;
}

export function boxes(player: Player, run: RunHandle): TemplateResult {
  // Opening a subtree replays it, which would cost frames at speed.
  const nodes = run.tree(player.racing ? 0 : DETAIL);
  const widths: number[] = [];
  for (const node of nodes) widths[node.depth] = Math.max(widths[node.depth] ?? 0, boxWidth(node));
  const starts = [2];
  for (const width of widths) starts.push((starts.at(-1) ?? 0) + width + GAP);
  const pitch = ROW + (player.options?.backjump ? JUMP_ROOM : 0);
  const place = (node: TreeNode): [number, number] => [starts[node.depth] ?? 0, node.row * pitch + ROW / 2];
  const parents = new Set(nodes.map((node) => nodes[node.parent ?? -1]));

  // At speed the panel follows the current node, and laying out those far from it would cost frames.
  const current = player.racing ? nodes.find((node) => node.current) : undefined;
  const near = (node: TreeNode): boolean =>
    !current || (Math.abs(node.depth - current.depth) <= 7 && Math.abs(node.row - current.row) <= 14);
  const drawn = nodes.filter(near);

  const edge = (node: TreeNode): TemplateResult | typeof nothing => {
    const parent = nodes[node.parent ?? -1];
    if (!parent) return nothing;
    const [[fromX, fromY], [x, y]] = [place(parent), place(node)];
    return svg`<path class="edge ${node.fate}" d="M${fromX + boxWidth(parent)} ${fromY}H${x - GAP / 2}V${y}H${x}"/>`;
  };
  // Back along the gap below its row, and up the column of the node that it lands on, which is empty down to there.
  const jump = (node: TreeNode): TemplateResult | typeof nothing => {
    const landing = nodes[node.jump ?? -1];
    if (!landing) return nothing;
    const [[fromX, fromY], [x, y]] = [place(node), place(landing)];
    return svg`<path class="jump" d="M${fromX + boxWidth(node) / 2} ${fromY + 12}V${fromY + 23}H${x + boxWidth(landing) / 2}V${y + 13}m-4.5 6 4.5-6 4.5 6"/>`;
  };
  const box = (node: TreeNode): TemplateResult => {
    const go = (): unknown => player.allows("seek") && player.transport.seek(node.position);
    const press = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      go();
    };
    return svg`<g class="node ${node.fate}" transform="translate(${place(node).join(" ")})" role="button" aria-label=${spoken(node, nodes[node.jump ?? -1])}
      aria-current=${node.current ? "step" : nothing} tabindex=${node.current ? 0 : -1} @click=${go} @keydown=${press}>
      <rect y="-11.5" width=${boxWidth(node)} height="23" rx="4"/>
      <text class="label" x=${boxWidth(node) / 2} y="4.5">${node.label}<tspan>${note(node)}</tspan></text>
      ${parents.has(node) && !node.folded ? nothing : ending(node, boxWidth(node))}
    </g>`;
  };
  const folded = Math.max(...nodes.map((node) => node.folded));
  const width = (starts.at(-1) ?? 0) + (folded ? number(folded).length * CHARACTER : 0);
  const height = (Math.max(...nodes.map((node) => node.row)) + 1) * pitch;
  return html`<svg class="tree" role="group" aria-label="Search tree" viewBox="0 0 ${width} ${height}" width="${width / 14}em" .style=${`--width: ${width / 14}; --ratio: ${width / height}`} @keydown=${rove}
      >${drawn.filter((node) => node.fate !== "path").map(edge)}${drawn.filter((node) => node.fate === "path").map(edge)}${drawn.map(jump)}${drawn.map(box)}</svg>`;
}
