// The script of a SCORM package's page. It knows the exercise only by its public attributes, method and event.
import type { PracticeProgress } from "../../shell/practice/result.js";
import { Gradebook } from "./gradebook.js";

type Exercise = HTMLElement & { resume(record: string): Promise<void> };

const UNSAVED = "The course site did not take your last answer. Check your connection, and that you are signed in.";

/** Milliseconds until an answer that was not taken is sent again. */
const RETRY = 3000;

function say(text: string): void {
  document.querySelector("[role=status]")?.replaceChildren(text);
}

/** An answer with a hint or at the second try counts half. */
function percent({ right, helped, total }: PracticeProgress): number {
  return Math.round((100 * (right + helped / 2)) / total);
}

function finish(book: Gradebook, score: string | number): void {
  say(`Your score of ${score}% is recorded. Further tries are practice.`);
  const button = document.querySelector("button");
  if (!button) return;
  button.hidden = false;
  // Some sites pass the score on only now, and a closing page may not get to tell them.
  button.onclick = () => {
    button.hidden = true;
    book.close();
    say("Finished. You can leave this page.");
  };
}

function keepScore(exercise: Exercise, book: Gradebook, prefix: string): void {
  const listening = new AbortController();
  let retry: ReturnType<typeof setTimeout> | undefined;
  const save = (progress: PracticeProgress): void => {
    const completed = progress.right + progress.helped + progress.wrong === progress.total;
    // After the last question the answers are known, so that score stands.
    if (completed) listening.abort();
    clearTimeout(retry);
    if (!book.save(prefix + progress.record, percent(progress), completed)) {
      say(UNSAVED);
      retry = setTimeout(() => save(progress), RETRY);
    } else if (completed) finish(book, percent(progress));
    else say(`Saved. ${percent(progress)}% so far.`);
  };
  exercise.addEventListener("arcstep-answer", ({ detail }) => save(detail), { signal: listening.signal });
}

function teach(exercise: Exercise, book: Gradebook): void {
  const { student, bookmark } = book;
  if (student) exercise.setAttribute("exercise", student);
  // Answers to a package that the lecturer has since replaced are left behind.
  const prefix = `${exercise.id} `;
  const record = bookmark.startsWith(prefix) ? bookmark.slice(prefix.length) : "";
  exercise.resume(record).catch(() => say("Your earlier answers could not be read, so the exercise starts afresh."));

  if (book.completed) finish(book, book.score);
  else if (!book.counts) say("This is a preview: no score is recorded.");
  else {
    say("Your answers are saved as you go. One with a hint or at the second try counts half.");
    if (!record) book.save(prefix, undefined, false);
    keepScore(exercise, book, prefix);
  }
}

const [exercise, book] = [document.querySelector<Exercise>("[mode=practice]"), Gradebook.open()];
if (exercise && book) {
  teach(exercise, book);
  addEventListener("pagehide", () => book.close());
  // Back from the browser's cache, the page would be talking to a closed record.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
} else say("No course site is listening, so no score is recorded.");
