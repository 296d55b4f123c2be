// The current step in words, on the screen and for a screen reader.

import { html, nothing, type TemplateResult } from "lit";
import { narrationBox, offer } from "../../shell/narration.js";
import { type Icon, number } from "../../shell/parts.js";
import type { RunHandle, Status, Narration as Words } from "../../wasm/arcstep.js";
import { isNew, startWithOneArc } from "../newcomer.js";
import type { Player } from "../player.js";

export const ENDINGS: Record<Exclude<Status, "running">, Icon> = {
  solved: "check",
  unsatisfiable: "close",
  "no-more-solutions": "end",
  "arc-consistent": "more",
  "gave-up": "question",
};

function words(player: Player, run: RunHandle): Words {
  const job = player.clock.job;
  const { focus, why } = player.selection;
  // The board shows the answer in place of the step, so the words do too.
  const answer = focus === undefined || why === undefined ? undefined : run.why(focus, why);
  if (answer && answer.slot === why) {
    const text = `Why is ${answer.candidates[why ?? 0]?.label} gone from ${player.puzzle?.info.names[focus ?? 0]}?`;
    return { text, detail: `${answer.chain[0]?.text} ${answer.basis}` };
  }
  if (!job || job.kind === "play") return run.narration(player.stepSize);
  const done = `${number(run.position)} events`;
  const text = job.goal
    ? `Going to event ${number(job.goal)}: ${Math.floor((run.position * 100) / job.goal)}% of the way.`
    : `${job.kind === "finish" ? "Solving at full speed" : "Looking"}: ${done} so far.`;
  return { text, detail: job.kind === "finish" ? "Some runs would take years. You can stop at any time." : "" };
}

export function narration(player: Player, run: RunHandle): TemplateResult {
  const { status } = run;
  const { text, detail } = words(player, run);
  const { transport, notice } = player;
  const busy = player.clock.job !== undefined && !transport.playing;
  const hasStop = player.shows("controls") && player.allows("playback");
  const { options, host } = player;
  const rerun = player.method?.repairs && status !== "running" && player.allows("algorithm");
  const anotherSeed = (): void => player.restartWith({ seed: String((options?.seed ?? 0) + 1) });
  // A figure in a text has a caption about one moment.
  const home = player.shows("toolbar") || !player.allows("playback") ? null : host.getAttribute("position");
  const away = home === "end" ? status === "running" : home && Number(home) !== run.position;
  const offers: [unknown, string, () => unknown][] = [
    [busy && !hasStop, "Stop", () => transport.pause()],
    [run.canResume && player.allows("playback"), "Next solution", () => transport.nextSolution()],
    [rerun, "Another seed", anotherSeed],
    [away && !player.clock.job, "Reset figure", () => player.set({ position: home ?? "" })],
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
  });
}

/** Milliseconds between announcements while playing: about the time to speak one. */
const PATIENCE = 5000;

export class Announcer {
  #text = "";
  #at = 0;

  render(player: Player): TemplateResult {
    const { run, clock, notice } = player;
    // A mode speaks for itself, and in practice the narration could tell the answer.
    if (player.mode) this.#text = "";
    else if (run && (!clock.job || player.transport.lingers || performance.now() - this.#at > PATIENCE)) {
      const { text, detail } = words(player, run);
      this.#text = notice || (clock.job ? text : `${text} ${detail}`);
      this.#at = performance.now();
    }
    return html`<p class="unseen" role="status">${this.#text}</p>`;
  }
}
