// One student's record in a course site, through the run-time API of SCORM 1.2.

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

/** The standard asks for the text "true", and some sites give the boolean. */
const succeeded = (answer: unknown): boolean => String(answer) === "true";

/** The nearest, in the frames around a window or around the one that opened it. */
function findApi(start: Window): Api | undefined {
  for (let at: (Window & { API?: Api }) | null = start; at; at = at === at.parent ? null : at.parent) {
    try {
      if (at.API) return at.API;
    } catch {
      // A frame of another origin, which may lie between.
    }
  }
  return undefined;
}

export class Gradebook {
  #open = true;

  private constructor(private readonly api: Api) {}

  /** Nothing outside a course site. */
  static open(): Gradebook | undefined {
    const opener: Window | null | undefined = top?.opener;
    const api = findApi(window) ?? (opener ? findApi(opener) : undefined);
    if (!api) return undefined;
    // A site that missed the end of the last visit refuses a second start, and yet goes on answering.
    const usable = succeeded(api.LMSInitialize("")) || api.LMSGetValue("cmi.core.student_id");
    return usable ? new Gradebook(api) : undefined;
  }

  get student(): string {
    return this.#get("core.student_id").trim();
  }

  /** Whether the site wants a score. In a preview or a review it does not. */
  get counts(): boolean {
    return this.#get("core.credit") !== "no-credit" && !["browse", "review"].includes(this.#get("core.lesson_mode"));
  }

  get completed(): boolean {
    return ["completed", "passed", "failed"].includes(this.#get("core.lesson_status"));
  }

  get score(): string {
    return this.#get("core.score.raw");
  }

  get bookmark(): string {
    return this.#get("suspend_data");
  }

  /** Tells whether the site took it. The score is in percent. */
  save(bookmark: string, score: number | undefined, completed: boolean): boolean {
    const scores = score === undefined ? {} : { "core.score.min": 0, "core.score.max": 100, "core.score.raw": score };
    const values = {
      suspend_data: bookmark,
      ...scores,
      "core.lesson_status": completed ? "completed" : "incomplete",
      "core.exit": completed ? "" : "suspend",
    };
    const answers = Object.entries(values).map(([name, value]) => this.api.LMSSetValue(`cmi.${name}`, String(value)));
    return [...answers, this.api.LMSCommit("")].every(succeeded);
  }

  close(): void {
    if (!this.#open) return;
    this.#open = false;
    const seconds = Math.round(performance.now() / 1000);
    const time = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    this.api.LMSSetValue("cmi.core.session_time", time.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":"));
    this.api.LMSFinish("");
  }

  #get(name: string): string {
    return String(this.api.LMSGetValue(`cmi.${name}`) ?? "");
  }
}
