// An attempt at a question about constraints.
import type { Attempt as AnyAttempt, Request } from "../../shell/practice/attempt.js";
import type { ExerciseHandle, PracticeChoice, QuestionInfo, Reply } from "../../wasm/arcstep.js";

export type Attempt = AnyAttempt<QuestionInfo, Reply>;

export function replyTo(exercise: ExerciseHandle, index: number, request: Request, picks: PracticeChoice[]): Reply {
  return exercise.reply(index, request, Uint32Array.from(picks.flatMap(({ pick }) => pick)));
}
