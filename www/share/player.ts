import { methodOf } from "../engine/method.js";
import { OPTION_NAMES, startRun } from "../engine/options.js";
import type { Player } from "../player/player.js";
import { titleOf } from "../player/puzzle.js";
import type { Dialogs } from "../shell/dialog.js";
import type { Moment } from "../shell/link.js";
import { number } from "../shell/parts.js";
import type { View } from "../wasm/arcstep.js";
import { type Maker, ShareDialog } from "./dialog.js";
import { figures, type Look } from "./figure.js";
import { CSV, MARKDOWN, MOST_ROWS, type StepsFormat, tabulate } from "./table.js";

export function sharePlayer(player: Player, dialogs: Dialogs, look: () => Omit<Look<View>, "run">): void {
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
      figures<View>(() => ({ run: player.run, ...look() })),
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

function table(player: Player, format: StepsFormat): Maker {
  return async (signal, tell) => {
    const { puzzle, run, moment, stepSize } = player;
    if (!puzzle || !run) return undefined;
    // A run of its own leaves the one on the screen where it is.
    const replay = startRun(puzzle.handle, Object.fromEntries(OPTION_NAMES.map((name) => [name, moment[name]])));
    try {
      replay.setChoices(run.choices());
      replay.solutions = run.solutions;
      const wanted = { size: stepSize, end: run.position, format };
      return await tabulate(replay, wanted, signal, (rows) => tell(`${number(rows)} steps written…`));
    } finally {
      replay.free();
    }
  };
}
