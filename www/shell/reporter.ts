// The DOM events of an element with one run.

interface Reported {
  readonly position: number;
  readonly status: string;
  stats(): object;
  event(): object | undefined;
}

/** Tells what has changed since it was last asked. */
export class Reporter {
  #last: { run?: object | undefined; position?: number | undefined; playing?: boolean } = {};

  constructor(private readonly player: { run: Reported | undefined; transport: { playing: boolean } }) {}

  report(emit: (name: string, detail: object) => void): void {
    const { run, transport } = this.player;
    const [last, now] = [this.#last, { run, position: run?.position, playing: transport.playing }];
    this.#last = now;
    if (!run) return;
    const moved = now.position !== (run === last.run ? last.position : 0);
    const happened = {
      "arcstep-load": run !== last.run,
      "arcstep-play": now.playing && !last.playing,
      "arcstep-step": moved,
      "arcstep-pause": !now.playing && last.playing,
      "arcstep-finish": moved && run.status !== "running",
    };
    const names = (Object.keys(happened) as (keyof typeof happened)[]).filter((name) => happened[name]);
    if (names.length === 0) return;
    // Read before any listener runs, since one may replace the run.
    const detail = { position: run.position, status: run.status, stats: run.stats(), event: run.event() };
    for (const name of names) emit(name, detail);
  }
}
