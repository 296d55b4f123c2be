import { carryOut, type Job, type Start } from "./trial.js";

/** A worker is sent the wasm module first, and then batches of jobs. It answers each job with its result. */
export function serve(init: (options: { module: ArrayBuffer }) => unknown, start: Start): void {
  addEventListener("message", ({ data }: MessageEvent<ArrayBuffer | Job[]>) => {
    if (!Array.isArray(data)) {
      init({ module: data });
      return postMessage("ready");
    }
    for (const job of data) {
      const slices = carryOut(job, start);
      let slice = slices.next();
      while (!slice.done) slice = slices.next();
      postMessage(slice.value);
    }
  });
}
