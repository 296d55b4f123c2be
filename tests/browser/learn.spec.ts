// The chapter. Each fact in its text is a <data> element, and is worked out here from the engine.
import type { Page } from "@playwright/test";
import { distUrl, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support";

const { Problem, Run } = await (await import(distUrl("arcstep.mjs"))).load();

const PLAIN = { inference: "none", variable: "first", value: "ascending" };
const METHODS = {
  plain: PLAIN,
  fc: { ...PLAIN, inference: "fc" },
  mac: { ...PLAIN, inference: "mac" },
  "fc-ordered": { inference: "fc" },
  "mac-ordered": {},
};
const AC3 = { algorithm: "ac3" };
const REPAIR = { algorithm: "min-conflicts" };

async function open(page: Page) {
  await page.goto(distUrl("learn.html"));
  await page.locator("arcstep-player").evaluateAll((players) => Promise.all(players.map(({ ready }) => ready)));
}

/** A whole run, with its events down to arcs. */
function whole(puzzle: string, options: object, size = "arc") {
  const problem = puzzle.includes(" ") ? Problem.parse(puzzle)[0] : Problem.example(puzzle);
  const run = new Run(problem, options);
  const [start, events] = [run.domains, size ? [...run.steps(size)] : []];
  run.finish();
  const { names } = problem;
  return { problem, names, start, events, stats: run.stats, status: run.status, domains: run.domains };
}

/** The run of a figure, and what has happened in it up to the moment shown. */
async function figure(page: Page, id: string) {
  const { moment, event } = await page
    .locator(`figure#${id} arcstep-player`)
    .evaluate(({ moment, event }) => ({ moment, event }));
  const { puzzle, position = 0, "step-size": _, ...options } = moment;
  const run = whole(puzzle, options);
  const past = run.events.filter((event) => event.position <= position);
  const assigned = past.filter(({ kind }) => kind === "assign");
  const bindings = assigned.map(({ variable, value }) => `${run.names[variable]} = ${value}`);
  const arc = ([tail, head]: number[]) => `(${run.names[tail]}, ${run.names[head]})`;
  return { ...run, puzzle, event, past, bindings, arc, future: run.events.slice(past.length) };
}

async function facts(page: Page): Promise<Record<string, unknown>> {
  const ids = ["chain", "thrash", "queens-fc", "map", "lcv", "arc", "queue", "triangle", "queens-mac", "repair"];
  const [chain, thrash, fc, map, lcv, arc, queue, triangle, mac, repair] = await Promise.all(
    ids.map((id) => figure(page, id)),
  );
  const [allDifferent, jump] = await Promise.all(["whole", "jump"].map((id) => figure(page, id)));
  const and = (items: unknown[]) => new Intl.ListFormat("en-GB").format(items.map(String));
  const [small, evil] = [whole("4x4", AC3), whole("evil", AC3, "")];
  const stuck = (events) =>
    events.filter(({ kind, variable }) => kind === "exhausted" && variable === thrash.event.variable);
  const refutes = ({ events }) => {
    const end = events.findIndex(({ kind, variable }) => kind === "undo" && variable === 0);
    return events.slice(0, end).filter(({ kind }) => kind === "assign").length;
  };
  const cost = (value: number) => lcv.start[1].filter((other) => !(value < other)).length;
  const [best, worst] = [lcv.event.order[0], lcv.event.order.at(-1)];
  const evilRepaired = whole("evil", REPAIR, "");
  const [twenty, twentyPlain] = [whole("queens 20", REPAIR, ""), whole("queens 20", PLAIN, "")];
  const table = Object.entries(METHODS).flatMap(([name, options]) =>
    Object.entries(whole("evil", options, "").stats).map(([counter, count]) => [`${name}-${counter}`, count]),
  );
  return {
    ...Object.fromEntries(table),
    "chain-domain": `from ${chain.start[0][0]} to ${chain.start[0].at(-1)}`,
    "chain-candidates": chain.start.reduce((ways, domain) => ways * domain.length, 1),
    "chain-solutions": chain.problem.countSolutions(100),
    "small-cells": small.names.length,
    "small-neighbors": small.events[0].arcs.length / small.names.length,
    "small-ac3": small.status === "solved" && "solves",
    "thrash-first": thrash.bindings[0],
    "thrash-dead-ends": stuck(thrash.events).length,
    "thrash-moment":
      stuck(thrash.events).at(-1).position === thrash.event.position && thrash.names[thrash.event.variable],
    "thrash-fc": whole(thrash.puzzle, METHODS.fc).stats.assignments,
    "thrash-plain": thrash.stats.assignments,
    "fc-path": fc.bindings.join(" and "),
    "fc-wiped": fc.event.kind === "wipeout" && fc.names[fc.event.variable],
    "map-tied": map.event.tied.length,
    "map-first": map.names[map.event.variable],
    "map-degree": Math.max(...map.event.tied.map(({ degree }) => degree)),
    "map-backtracks": map.stats.backtracks || "never",
    "lcv-best": `A = ${best}`,
    "lcv-least": cost(best) === 1 && "one",
    "lcv-worst": `A = ${worst}`,
    "lcv-most": cost(worst) === lcv.start[1].length && `all ${cost(worst)}`,
    "arc-name": arc.arc([arc.event.tail, arc.event.head]),
    "arc-removed": arc.event.removed,
    "arc-checks": arc.event.position - arc.past.at(-2).position - 1,
    "queue-lost": queue.past.at(-2).removed,
    "queue-added": queue.event.arcs.map(queue.arc),
    "queue-later": queue.future.find(({ kind, tail }) => kind === "prune" && tail === 0).removed,
    "triangle-arcs": triangle.status === "arc-consistent" && triangle.stats.revisions,
    "triangle-pruned": triangle.stats.prunings || "nothing",
    "triangle-solutions": triangle.problem.countSolutions(1) || "no",
    "evil-pruned": evil.stats.prunings,
    "evil-open": evil.domains.filter((domain) => domain.length > 1).length,
    "fc-refutes": refutes(fc),
    "mac-refutes": refutes(mac) === 1 && "one",
    "mac-path": mac.bindings,
    "mac-wiped": mac.event.kind === "wipeout" && mac.names[mac.event.variable],
    "lcv-without": whole("evil", { ...METHODS.fc, variable: "mrv" }, "").stats.assignments,
    "lcv-with": whole("evil", { inference: "fc", variable: "mrv" }, "").stats.assignments,
    "whole-needed": allDifferent.event.kind === "wide-prune" && allDifferent.event.removed.join(" or "),
    "whole-pairs": whole(allDifferent.puzzle, AC3).stats.prunings || "nothing",
    "whole-left": and(allDifferent.domains[2]),
    "whole-evil": whole("evil", { ...AC3, alldiff: "whole" }, "").status === "solved" && "solves",
    "thrash-jumping": whole(thrash.puzzle, { ...PLAIN, backjump: true }).stats.assignments,
    "jump-from": jump.names[jump.event.variable],
    "jump-set": and(jump.event.conflicts.map((variable) => jump.names[variable])),
    "jump-to": jump.names[jump.event.to],
    twenty: twenty.status === "solved" && twenty.names.length,
    "twenty-repairs": twenty.stats.repairs,
    "twenty-assignments": twentyPlain.stats.assignments,
    "evil-repairs":
      evilRepaired.status === "gave-up" && `gives up after ${evilRepaired.stats.repairs.toLocaleString("en-US")}`,
    "repair-conflicts": repair.future[0].kind === "repair" && repair.event.kind === "place" && repair.event.conflicts,
    "repair-count": repair.status === "solved" && repair.stats.repairs,
  };
}

test("every number in the text is the engine's", async ({ page }) => {
  await open(page);
  const known = await facts(page);
  const stated = await page
    .locator("data")
    .evaluateAll((all) => all.map((data) => [data.value, data.textContent.replaceAll("\u00a0", " ")]));
  expect(stated.length).toBeGreaterThan(40);
  expect(stated).toEqual(stated.map(([name]) => [name, known[name]?.toLocaleString("en-US")]));
  const unmarked = await page.locator("main").evaluate((main) => {
    const copy = document.createElement("div");
    copy.innerHTML = main.innerHTML.replace(/<(data|pre)\b.*?<\/\1>/gs, "");
    return copy.textContent.replace(/AC-3|9×9|r1c4/g, "").match(/.{0,20}\d+/g);
  });
  expect(unmarked).toBeNull();
});

test("each part has a figure and a question that can be answered, and the page stays put", async ({ page }) => {
  await open(page);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const parts = await page.locator("main > section").all();
  expect(parts).toHaveLength(12);
  for (const part of parts) {
    await expect(part.locator("figure .narration .text")).not.toBeEmpty();
    await part.getByRole("button", { name: "Hint" }).click();
    await part.getByRole("button", { name: "Show answer" }).click();
    await expect(part.locator(".verdict")).toContainText("The answer.");
    const cut = await part.locator(".practice").evaluate((panel) => panel.scrollHeight - panel.clientHeight);
    expect(cut, await part.getAttribute("id")).toBe(0);
  }
});

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
] as const) {
  test(`the chapter passes axe, ${colorScheme} and ${width} px wide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 740 });
    await open(page);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}

test("a figure can go back to the moment of its caption", async ({ page }) => {
  await open(page);
  const figure = page.locator("figure#thrash");
  const [words, reset] = [figure.locator(".narration .text"), figure.getByRole("button", { name: "Reset figure" })];
  await figure.scrollIntoViewIfNeeded();
  await expect(words).toContainText("D has no value left");
  await figure.getByRole("button", { name: "Restart" }).click();
  await reset.click();
  await expect(words).toContainText("D has no value left");
  await expect(reset).toBeHidden();
});
