import { ShareDialog } from "../../share/dialog.js";
import { figures } from "../../share/figure.js";
import type { Dialogs } from "../../shell/dialog.js";
import type { Moment } from "../../shell/link.js";
import { number } from "../../shell/parts.js";
import { goalAttribute } from "../../shell/settings.js";
import { ExerciseHandle, type View } from "../../wasm/search/arcstep.js";
import { startRun } from "../engine.js";
import { NO_QUESTIONS, SKILL_TITLES } from "../practice.js";
import { titleOf } from "../puzzle.js";
import type { Search } from "../search.js";
import { readSettings, USUAL_QUESTIONS } from "../settings.js";
import type { Picture } from "./picture.js";

export function share(search: Search, dialogs: Dialogs, picture: Picture): void {
  search.transport.pause();
  const dialog = new ShareDialog({
    host: search.host,
    pages: ["search.html", "embed-search.html"],
    script: "arcstep-search.js",
    title: () => `${search.puzzle && titleOf(search.puzzle)}: ${search.method?.title}`,
    place: () => (search.run?.position ? `event ${number(search.run.position)}` : "at the start"),
    moment: () => search.moment as Moment,
    figure: { panels: "narration controls", locked: "puzzle algorithm step-size speed" },
    exercise: {
      skills: Object.entries(SKILL_TITLES),
      usualCount: USUAL_QUESTIONS,
      check: (moment) => checkExercise(search, moment),
    },
    downloads: [figures<View>(() => ({ run: search.run, view: picture.view, colors: picture.canvas.colors }))],
  });
  dialogs.open("Share this moment", () => dialog.render(), dialog.stop);
}

function checkExercise({ puzzle, given }: Search, moment: Moment): void {
  if (!puzzle) return;
  const attributes = { getAttribute: (name: string) => moment[name] ?? null };
  const run = startRun(puzzle.handle, given);
  run.seek(goalAttribute(attributes, "position"));
  const exercise = new ExerciseHandle(run, [...readSettings(attributes).ask], 1, undefined);
  const { length } = exercise;
  exercise.free();
  run.free();
  if (length === 0) throw new Error(NO_QUESTIONS);
}
