// Using a tool on the picture, by pointer or by keyboard.
import type { Place } from "../../shell/camera.js";
import { ARROWS, type Grip } from "../../shell/drag.js";
import { messageOf } from "../../shell/errors.js";
import type { Edit, ProblemInfo, View } from "../../wasm/search/arcstep.js";
import type { Search } from "../search.js";
import type { Picture } from "../views/picture.js";
import { ADD, COST, FENCE, SWAP, type Tool, type Touch, toolsOf } from "./tools.js";

/** How many pixels Shift and an arrow key move a node or a city. */
const NUDGE = 14;

export class Hand {
  /** What the Cost tool paints. */
  cost = 5;
  /** The node or city that is being dragged. The text changes only when it is let go. */
  held: View["held"];
  #tool: Tool | undefined;
  /** The tile that waits for another to swap with. */
  #waiting: number | undefined;

  constructor(
    private readonly search: Search,
    private readonly picture: Picture,
    private readonly replace: (text: string, first: boolean) => void,
  ) {}

  /** What is at the selection, for a screen reader. */
  get said(): string {
    const { run, focus } = this.search;
    return (focus !== undefined && run?.describe(focus, true)) || "";
  }

  toolFor(info: ProblemInfo): Tool {
    const tools = toolsOf(info);
    return tools.find((tool) => tool === this.#tool) ?? tools[0];
  }

  take(tool: Tool): void {
    [this.#tool, this.#waiting] = [tool, undefined];
    this.search.notify("");
  }

  /** Makes an edit, or says why it cannot be made. `first` is false for the rest of a stroke. */
  apply(edit: Edit, first = true): boolean {
    try {
      const text = this.search.run?.edit(this.picture.sizedView, edit);
      if (text !== undefined) this.replace(text, first);
      return true;
    } catch (error) {
      this.search.notify(messageOf(error));
      return false;
    }
  }

  pick(place: number | undefined, at?: Place): void {
    const { search } = this;
    const tool = search.puzzle && this.toolFor(search.puzzle.info);
    const touch = this.#touch(place, at);
    // The keyboard points at no empty paper, so a new city goes beside the selected one.
    if (touch && !at && tool === ADD)
      Object.assign(touch, { place: undefined, x: touch.x + 2 * NUDGE, y: touch.y - 2 * NUDGE });
    if (touch && tool === SWAP) touch.selected = this.#waiting;
    const edit = touch && tool?.use(touch);
    this.#waiting = edit ? undefined : place;
    search.select(at && edit ? undefined : place);
    if (edit && this.apply(edit) && !at && edit.tool === "add") search.select((search.puzzle?.info.places ?? 1) - 1);
  }

  grab(place: number | undefined, at: Place): Grip | undefined {
    const [info, touch] = [this.search.puzzle?.info, this.#touch(place, at)];
    if (!info || !touch || place === undefined || info.kind === "puzzle") return undefined;
    if (info.kind !== "grid") return this.#carry(place, touch);
    if (touch.spot.start) return this.#stroke(place, (_, to) => ({ tool: "start", to }));
    if (touch.spot.goal) return this.#stroke(place, (from, to) => ({ tool: "goal", from, to }));
    const edit = this.toolFor(info).use(touch);
    return edit?.tool === "paint" ? this.#stroke(place, (from, to) => ({ ...edit, from, to })) : undefined;
  }

  /** A tool's initial takes it in hand and uses it, a digit is a cost, and Shift with an arrow drags. */
  key({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const { puzzle, focus } = this.search;
    if (!puzzle || focus === undefined || ctrlKey || metaKey || altKey) return false;
    const [way, tools] = [ARROWS[key], toolsOf(puzzle.info)];
    if (way && shiftKey) return this.#nudge(focus, way, puzzle.info);
    if (/^[1-9]$/.test(key) && tools.includes(COST)) {
      this.apply({ tool: "paint", from: focus, to: focus, cost: Number(key) });
      return true;
    }
    const tool = puzzle.info.kind !== "puzzle" && tools.find(({ title }) => title[0] === key.toUpperCase());
    if (tool) this.take(tool);
    if (tool || key === " ") this.pick(focus);
    return Boolean(tool) || key === " ";
  }

  #nudge(place: number, way: Place, info: ProblemInfo): boolean {
    const [touch, to, tool] = [this.#touch(place), this.picture.neighbor(place, way), this.toolFor(info)];
    if (!touch || info.kind === "puzzle") return false;
    if (info.kind !== "grid") {
      this.apply({ tool: "move", from: place, x: touch.x + way[0] * NUDGE, y: touch.y + way[1] * NUDGE });
    } else if (info.fenced) {
      const edit = FENCE.use({ ...touch, beside: to });
      if (edit) this.apply(edit);
    } else if (to !== undefined) {
      this.search.select(to);
      this.apply({ tool: "paint", from: place, to, cost: tool === COST ? this.cost : 0 });
    }
    return true;
  }

  /** Makes an edit for each new cell that the pointer comes to. */
  #stroke(start: number, edit: (from: number, to: number) => Edit): Grip {
    let [last, first] = [start, true];
    return {
      move: (at) => {
        const to = this.picture.placeAt(at);
        const before = this.search.puzzle;
        if (to === undefined || (to === last && !first) || !this.apply(edit(last, to), first)) return;
        [last, first] = [to, first && this.search.puzzle === before];
      },
      drop: () => this.search.notify(""),
    };
  }

  #carry(place: number, grabbed: Touch): Grip {
    const [x = 0, y = 0] = this.picture.centerOf(place) ?? [];
    return {
      move: (at) => {
        const now = this.picture.pixels(at);
        this.held = [place, x + now[0] - grabbed.x, y + now[1] - grabbed.y];
        this.search.refresh();
      },
      drop: () => {
        const { held } = this;
        this.held = undefined;
        if (held) this.apply({ tool: "move", from: place, x: held[1], y: held[2] });
      },
    };
  }

  #touch(place: number | undefined, at?: Place): Touch | undefined {
    const { picture, search, cost } = this;
    const center = picture.centerOf(place);
    const [x, y] = at ? picture.pixels(at) : (center ?? picture.pixels([0.5, 0.5]));
    const [across, down] = center ? [x - center[0], y - center[1]] : [0, 0];
    const side: Place = Math.abs(across) > Math.abs(down) ? [Math.sign(across), 0] : [0, Math.sign(down)];
    const beside = place === undefined || !at ? undefined : picture.neighbor(place, side);
    return search.run && { place, spot: search.run.spot(place ?? 0), x, y, beside, selected: search.focus, cost };
  }
}
