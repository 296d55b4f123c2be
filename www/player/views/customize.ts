import { methodOf } from "../../engine/method.js";
import { startRun } from "../../engine/options.js";
import { OptionsForm } from "../../shell/options-form.js";
import type { Field } from "../../wasm/arcstep.js";
import { DECLARED } from "../../wasm/declared.js";
import type { Player } from "../player.js";

const matters = ({ name, value, default: usual }: Field, { puzzle }: Pick<Player, "puzzle">): boolean =>
  name !== "alldiff" || value !== usual || puzzle?.info.alldiff !== false;

/** The form of the solver's options, for a player or for a lane of a race. */
export function customize(
  player: Pick<Player, "options" | "puzzle" | "restartWith" | "refresh">,
  close: () => void,
): OptionsForm {
  return new OptionsForm(
    {
      fields: () => player.options && methodOf(player.options).fields.filter((field) => matters(field, player)),
      courses: DECLARED.courses,
      apply(change) {
        if (player.puzzle) startRun(player.puzzle.handle, { ...player.options, ...change }).free();
        player.restartWith(change);
      },
      refresh: () => player.refresh(),
    },
    close,
  );
}
