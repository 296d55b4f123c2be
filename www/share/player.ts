import { methodOf } from "../engine/method.js";
import { OPTION_NAMES, startRun } from "../engine/options.js";
import type { Player } from "../player/player.js";
import { titleOf } from "../player/puzzle.js";
import type { Dialogs } from "../shell/dialog.js";
import type { Moment } from "../shell/link.js";
import { number } from "../shell/parts.js";
import type { View } from "../wasm/arcstep.js";
import { type Maker, ShareDialog } from "./dialog.js";
import { CSV, MARKDOWN, MOST_ROWS, type TableFormat, tabulate } from "./table.js";

/** The side of a figure, as `arcstep render` has it, and the pixels of a PNG to each unit. */
const [SIDE, DENSITY] = [600, 3];

/** How the board is drawn on the screen. */
interface Look {
  view: View;
  colors: string;
}

export function sharePlayer(player: Player, dialogs: Dialogs, look: () => Look): void {
  player.transport.pause();
  const share = new ShareDialog({
    host: player.host,
    pages: ["index.html", "embed.html"],
    title: () => describe(player),
    moment: () => player.moment as Moment,
    variants: {
      "Hide the side panels and toolbar": { panels: "narration timeline controls" },
      "Lock the puzzle and algorithm": { locked: "" },
      "Start playing": { autoplay: "" },
      "Always light": { theme: "light" },
    },
    downloads: [
      { label: "Board", hint: "A figure for slides.", formats: { SVG: svg(player, look), PNG: png(player, look) } },
      {
        label: "Steps",
        hint: `Each ${player.stepSize} step so far, up to the first ${number(MOST_ROWS)}.`,
        formats: { CSV: table(player, CSV), Markdown: table(player, MARKDOWN) },
      },
    ],
  });
  dialogs.open("Share this moment", () => share.render(), share.stop);
}

function describe({ puzzle, options, run }: Player): string {
  const where = run?.position ? `event ${number(run.position)}` : "at the start";
  return puzzle && options ? `${titleOf(puzzle)}: ${methodOf(options).title}, ${where}` : "arcstep";
}

/** The browser gives `rgb(…)`, where the command and drawing programs have `#rrggbb`. */
function inHex(colors: string): string {
  return colors.replace(/rgb\((\d+), (\d+), (\d+)\)/g, (_, red, green, blue) => {
    return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  });
}

function svg(player: Player, look: () => Look): Maker {
  return async () => {
    const { view, colors } = look();
    const text = player.run?.svg({ ...view, width: SIDE, height: SIDE }, inHex(colors));
    return text === undefined ? text : { ending: ".svg", content: new Blob([text], { type: "image/svg+xml" }) };
  };
}

function png(player: Player, look: () => Look): Maker {
  return async () => {
    const { view, colors } = look();
    const canvas = Object.assign(document.createElement("canvas"), { width: SIDE * DENSITY, height: SIDE * DENSITY });
    const context = canvas.getContext("2d");
    if (context) player.run?.draw(context, { ...view, width: SIDE, height: SIDE, density: DENSITY }, colors);
    const content = context && (await new Promise<Blob | null>((made) => canvas.toBlob(made)));
    if (!content) throw new Error("The browser could not make a PNG. Save the SVG instead.");
    return { ending: ".png", content };
  };
}

function table(player: Player, format: TableFormat): Maker {
  return async (signal, tell) => {
    const { puzzle, run, moment, stepSize } = player;
    if (!puzzle || !run) return undefined;
    // A run of its own leaves the one on the screen where it is.
    const replay = startRun(puzzle.handle, Object.fromEntries(OPTION_NAMES.map((name) => [name, moment[name]])));
    try {
      replay.setChoices(run.choices());
      replay.solutions = run.solutions;
      const wanted = { size: stepSize, end: run.position, format };
      const result = await tabulate(replay, wanted, signal, (rows) => tell(`${number(rows)} steps written…`));
      if (!result) return undefined;
      const { lines, cut } = result;
      const remark = cut
        ? `These are only the first ${number(MOST_ROWS)} steps. The command "arcstep trace" prints all.`
        : "";
      if (cut) lines.push(format.cut(remark));
      return { ending: `${cut ? `-first-${MOST_ROWS}` : ""}-steps${format.ending}`, content: new Blob(lines), remark };
    } finally {
      replay.free();
    }
  };
}
