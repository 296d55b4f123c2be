import { methodOf } from "../engine/method.js";
import { OPTION_NAMES, startRun } from "../engine/options.js";
import type { Player } from "../player/player.js";
import { NO_QUESTIONS, SKILL_TITLES } from "../player/practice/skills.js";
import { worksheetAddress } from "../player/practice/summary.js";
import { titleOf } from "../player/puzzle.js";
import { DEFAULT_SETTINGS, readSettings } from "../player/settings.js";
import type { Dialogs } from "../shell/dialog.js";
import type { Moment } from "../shell/link.js";
import { number } from "../shell/parts.js";
import { goalAttribute } from "../shell/settings.js";
import { ExerciseHandle, type View } from "../wasm/arcstep.js";
import { type Maker, ShareDialog } from "./dialog.js";
import { figures, type Look } from "./figure.js";
import { CSV, MARKDOWN, MOST_ROWS, type StepsFormat, tabulate } from "./table.js";

export function sharePlayer(player: Player, dialogs: Dialogs, look: () => Omit<Look<View>, "run">): void {
  player.transport.pause();
  const share = new ShareDialog({
    host: player.host,
    pages: ["index.html", "embed.html"],
    script: "arcstep.js",
    title: () => describe(player),
    place: () => (player.run?.position ? `event ${number(player.run.position)}` : "at the start"),
    moment: () => player.moment as Moment,
    figure: { panels: "narration controls", locked: "puzzle algorithm step-size speed choices" },
    exercise: {
      skills: Object.entries(SKILL_TITLES),
      usualCount: DEFAULT_SETTINGS.questions,
      check: (moment) => checkExercise(player, moment),
    },
    worksheet: worksheetAddress(player),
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

function describe({ puzzle, options }: Player): string {
  return puzzle && options ? `${titleOf(puzzle)}: ${methodOf(options).title}` : "arcstep";
}

function checkExercise({ puzzle }: Player, moment: Moment): void {
  if (!puzzle) return;
  const attributes = { getAttribute: (name: string) => moment[name] ?? null };
  const run = startRun(puzzle.handle, Object.fromEntries(OPTION_NAMES.map((name) => [name, moment[name]])));
  run.setChoices(moment.choices ?? "");
  run.solutions = Number(moment.solutions ?? 1);
  run.seek(goalAttribute(attributes, "position"));
  const exercise = new ExerciseHandle(run, [...readSettings(attributes).ask], 1, undefined);
  const { length } = exercise;
  exercise.free();
  run.free();
  if (length === 0) throw new Error(NO_QUESTIONS);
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
