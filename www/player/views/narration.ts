// The current step in words, on the screen and for a screen reader.

import { nothing, type TemplateResult } from "lit";
import { jobWords, narrationBox, type Offer, offer, resetOffer, stopOffer } from "../../shell/narration.js";
import type { Content, Icon } from "../../shell/parts.js";
import type { RunHandle, Status, Narration as Words } from "../../wasm/arcstep.js";
import { isNew, startWithOneArc } from "../newcomer.js";
import type { Player } from "../player.js";
import { support } from "./support.js";

export const ENDINGS: Record<Exclude<Status, "running">, Icon> = {
  solved: "check",
  unsatisfiable: "close",
  "no-more-solutions": "end",
  "arc-consistent": "more",
  "gave-up": "question",
};

function words(player: Player, run: RunHandle): Words {
  const { focus, why } = player.selection;
  // The board shows the answer in place of the step, so the words do too.
  const answer = focus === undefined || why === undefined ? undefined : run.why(focus, why);
  if (answer && answer.slot === why) {
    const text = `Why is ${answer.candidates[why ?? 0]?.label} gone from ${player.puzzle?.info.names[focus ?? 0]}?`;
    return { text, detail: `${answer.chain[0]?.text} ${answer.basis}` };
  }
  const waiting = player.clock.job && !(player.transport.playing && player.detail === "check");
  // A hall gets one sentence. That tells what happened, and the lecturer introduces the ideas.
  const size = player.settings.present ? player.stepSize : player.detail;
  return (waiting ? run.progress() : undefined) ?? jobWords(player, run.position, "Solving") ?? run.narration(size);
}

export function narration(player: Player, run: RunHandle): TemplateResult {
  const { status } = run;
  const { text, detail } = words(player, run);
  const { transport, notice } = player;
  const { options } = player;
  const rerun = player.method?.repairs && status !== "running" && player.allows("algorithm");
  const anotherSeed = (): void => player.restartWith({ seed: String((options?.seed ?? 0) + 1) });
  const offers: Offer[] = [
    stopOffer(player),
    [run.canResume && player.allows("playback"), "Next solution", () => transport.nextSolution()],
    [rerun, "Another seed", anotherSeed],
    resetOffer(player, run),
    [
      player.allows("choices") && run.choices(),
      "Forget my choices",
      () => transport.steer((run) => run.setChoices("")),
    ],
    [isNew(player), "New here? Start with one arc", () => startWithOneArc(player)],
  ];
  return narrationBox({
    text,
    detail,
    notice,
    status,
    sign: status === "running" ? undefined : ENDINGS[status],
    offers: offers.map(([wanted, label, act]) => (wanted ? offer(player, label, act) : nothing)),
    figure: revision(player, run),
  });
}

/** On a phone the queue is a screen away, so `auto` brings its picture up to the sentence. */
function revision(player: Player, run: RunHandle): Content | undefined {
  const wanted =
    player.beat?.inferring && !player.racing && player.shows("queue") && player.selection.why === undefined;
  const pairs = wanted && /arc|keep|prune/.test(run.event()?.kind ?? "") && run.queue().pairs;
  return pairs ? support(pairs, false) : undefined;
}

/** A mode speaks for itself, and in practice the narration could tell the answer. */
export function spoken(player: Player): (() => Words) | undefined {
  const { run, mode } = player;
  return run && !mode ? () => words(player, run) : undefined;
}
