// An exercise for the gradebook: the saved package, unpacked and run in a real SCORM runtime.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { openHost, openPlayer, save } from "./host";
import { button, distUrl, expect, stateOf, test } from "./support";

const { Problem, Run } = await (await import(distUrl("arcstep.mjs"))).load();
const RUNTIME = readFileSync("node_modules/scorm-again/dist/scorm12.min.js");
const OPTIONS = { inference: "fc" };

async function savePackage(page: Page, label = "Week 3") {
  await openPlayer(page, `puzzle="8-queens" inference="fc" label='${label}'`);
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Exercise" }).check();
  await page.getByLabel("Questions").selectOption("3");
  await page.getByLabel("About").selectOption("Going back");
  await expect(page.getByRole("dialog")).toContainText("A score can be forged");
  return unpack(page);
}

async function unpack(page: Page) {
  const files = Object.entries(unzipSync((await save(page, "SCORM")).bytes));
  return Object.fromEntries(files.map(([name, bytes]) => [`package/${name}`, strFromU8(bytes)]));
}

/** A course page with the package two frames down. It keeps only what was committed, and notes each refused call. */
async function launch(page: Page, files: Record<string, string>, cmi: object) {
  const course = `<script src="runtime.js"></script><script>
    API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi })});
    Object.assign(window, { refused: [], finished: 0, offline: false });
    for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      const call = API[name].bind(API);
      API[name] = (...given) => {
        if (name === "LMSCommit" && offline) return "false";
        const answer = call(...given);
        if (API.LMSGetLastError() !== "0") refused.push([name, ...given]);
        if (name === "LMSCommit") window.kept = API.renderCMIToJSONObject().cmi;
        if (name === "LMSFinish") finished++;
        return answer;
      };
    }
  </script><iframe src="player.html" width="1100" height="700"></iframe>`;
  const player = '<iframe src="package/index.html" width="1050" height="650"></iframe>';
  await openHost(page, course, { files: { ...files, "runtime.js": RUNTIME, "player.html": player } });
  const lesson = page.frameLocator("iframe").frameLocator("iframe");
  await expect(lesson.locator(".prompt")).toBeVisible();
  return lesson;
}

const kept = (page: Page) => page.evaluate(() => window.kept);

async function relaunch(page: Page, files: Record<string, string>) {
  expect(await page.evaluate(() => window.refused)).toEqual([]);
  const { core, suspend_data } = await kept(page);
  const { student_id, lesson_status, score } = core;
  return launch(page, files, { suspend_data, core: { student_id, lesson_status, score, entry: "resume" } });
}

/** Picks the variable that the engine goes back to, or another one. */
async function answer(lesson, right: boolean) {
  const problem = Problem.example("8-queens");
  const run = new Run(problem, OPTIONS);
  run.seek((await stateOf(lesson)).position);
  let event = run.step("search");
  while (event.kind !== "assign") event = run.step("search");
  const name = new RegExp(`^${problem.names[event.variable]}\\b`);
  const choices = lesson.locator(".choices button");
  await choices
    .filter(right ? { hasText: name } : { hasNotText: name })
    .first()
    .click();
  await button(lesson, "Check").click();
}

test("it is seeded by the student, resumes with its tries, and reports one final score", async ({ page }) => {
  const files = await savePackage(page);
  const positionFor = async (student_id: string) => {
    const { moment, position } = await stateOf(await launch(page, files, { core: { student_id } }));
    expect(moment.exercise).toBe(student_id);
    return position;
  };
  const positions = [await positionFor("s1043"), await positionFor("s2000"), await positionFor("s1043")];
  expect(positions.map((position) => position === positions[0])).toEqual([true, false, true]);

  let lesson = page.frameLocator("iframe").frameLocator("iframe");
  await answer(lesson, true);
  await button(lesson, "Next").click();
  await answer(lesson, false);
  expect((await kept(page)).core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "33" } });

  // The wrong try is not washed away.
  const { position } = await stateOf(lesson);
  lesson = await relaunch(page, files);
  await expect(lesson.locator(".progress")).toContainText("2 of 3");
  expect((await stateOf(lesson)).position).toBe(position);
  await answer(lesson, true);
  lesson = await relaunch(page, files);
  await expect(lesson.locator(".progress")).toContainText("3 of 3");
  await button(lesson, "Hint").click();
  await button(lesson, "Show answer").click();
  const final = { lesson_status: "completed", score: { raw: "50", min: "0", max: "100" } };
  expect((await kept(page)).core).toMatchObject(final);

  lesson = await relaunch(page, files);
  await expect(lesson.locator(".prompt")).toHaveText("1 of 3 right at the first try, and 1 more with help.");
  await button(lesson, "Start over").click();
  await answer(lesson, true);
  await expect(lesson.locator("header")).toContainText("Your score of 50% is recorded");
  await button(lesson, "Finish").click();
  await page.locator("iframe").evaluate((frame) => frame.remove());
  expect(await page.evaluate(() => [finished, refused, API.renderCMIToJSONObject().cmi.core])).toMatchObject([
    1,
    [],
    final,
  ]);
});

test("it says when nothing is recorded, and its title stays text", async ({ page }) => {
  const files = await savePackage(page, 'A<B & "</title>" \u0007 4×4');
  const manifest = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "application/xml");
    const named = [...xml.querySelectorAll("file")].map((file) => `package/${file.getAttribute("href")}`);
    return [xml.querySelector("parsererror"), xml.querySelector("item title").textContent, named];
  }, files["package/imsmanifest.xml"]);
  expect(manifest).toEqual([null, expect.stringContaining('A<B & "</title>"   4×4'), Object.keys(files).slice(1)]);

  let lesson = await launch(page, files, { core: { student_id: "s1" }, suspend_data: "arcstep-other r1 r1" });
  await expect(lesson.locator(".progress")).toContainText("1 of 3");
  await page.evaluate(() => Object.assign(window, { offline: true }));
  await answer(lesson, true);
  await expect(lesson.locator("header")).toContainText("did not take your last answer");
  await page.evaluate(() => Object.assign(window, { offline: false }));
  await expect(lesson.locator("header")).toContainText("Saved. 33% so far.");
  await page.locator("iframe").evaluate((frame) => frame.remove());
  expect(await page.evaluate(() => finished)).toBe(1);

  lesson = await launch(page, files, { core: { student_id: "s1", lesson_mode: "browse" } });
  await answer(lesson, true);
  await expect(lesson.locator("header")).toContainText("no score is recorded");
  expect(await kept(page)).toBeUndefined();

  await page.goto(`${page.url()}package/index.html`);
  await expect(page.locator("header")).toContainText("No course site");
  await expect(page.locator("arcstep-player").evaluate((player) => player.resume("x9"))).rejects.toThrow("no record");
});

test("an exercise with no question is not saved", async ({ page }) => {
  await openPlayer(page, 'puzzle="chain" algorithm="ac3"');
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Exercise" }).check();
  await page.getByLabel("About").selectOption("Going back");
  await button(page, "Save SCORM").click();
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("no decision worth asking about");
});

test("an exercise on search reports and resumes in the same way", async ({ page }) => {
  await page.goto(distUrl("search.html"));
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Exercise" }).check();
  await page.getByLabel("Questions").selectOption("2");
  const files = await unpack(page);
  let lesson = await launch(page, files, { core: { student_id: "s7" } });
  await button(lesson, "Hint").click();
  lesson = await relaunch(page, files);
  await button(lesson, "Show answer").click();
  lesson = await relaunch(page, files);
  await expect(lesson.locator(".progress")).toContainText("2 of 2");
  await button(lesson, "Hint").click();
  await button(lesson, "Show answer").click();
  expect((await kept(page)).core).toMatchObject({ lesson_status: "completed", score: { raw: "0" } });
});
