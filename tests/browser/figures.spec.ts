// Figures and tables, held against the native command.
import { arcstep, ENDLESS, EVIL, save } from "./host";
import { button, clickVariable, expect, openApp, stateOf, test } from "./support";

const flagsOf = (attributes: Record<string, string>) =>
  Object.entries(attributes).map(([name, value]) => `--${name.replace("step-size", "step")}${value && `=${value}`}`);

const FIGURES: Record<string, Record<string, string>> = {
  "a dead end": { puzzle: EVIL, position: "16240" },
  "AC-3 in the dark": { puzzle: EVIL, algorithm: "ac3", position: "3000", theme: "dark", heat: "" },
  "a second solution": { puzzle: "queens 6", solutions: "2", position: "end", "step-size": "arc" },
  "a student's choice": {
    puzzle: "var A, B, C in 1..3\nA < B\nB != C",
    inference: "fc",
    choices: "1v2-1",
    position: "9",
  },
  "a graph with a moved node": { puzzle: "queens 5", graph: "", layout: "Q2:10.1,33.33", position: "40" },
  "min-conflicts": { puzzle: "queens 12", algorithm: "min-conflicts", seed: "5", position: "15" },
};

for (const [name, { puzzle, ...attributes }] of Object.entries(FIGURES)) {
  test(`the page and arcstep render write the same SVG of ${name}`, async ({ page }) => {
    await openApp(page, { puzzle, ...attributes });
    await button(page, "Share").click();
    expect((await save(page, "SVG")).text).toBe(arcstep(["render", "-", ...flagsOf(attributes)], puzzle));
  });
}

test("the figure has the selection, and the PNG is the same picture", async ({ page }) => {
  await openApp(page, { position: "16240" });
  await clickVariable(page, 1);
  await button(page, "Share").click();
  const [svg, png] = [await save(page, "SVG"), await save(page, "PNG")];
  expect(svg.text).toBe(arcstep(["render", "-", "--position=16240", "--select=r1c2"], EVIL));
  const urls = [`svg+xml;base64,${svg.bytes.toString("base64")}`, `png;base64,${png.bytes.toString("base64")}`];
  const { width, ratios } = await page.evaluate(async (urls) => {
    const images = urls.map((url) => Object.assign(new Image(), { src: `data:image/${url}` }));
    await Promise.all(images.map((image) => image.decode()));
    // Lines snap to the pixels of each, so what is compared is the amount of each color.
    const [first, second] = images.map((image) => {
      const context = new OffscreenCanvas(1800, 1800).getContext("2d");
      context.drawImage(image, 0, 0, 1800, 1800);
      const pixels = new Uint32Array(context.getImageData(0, 0, 1800, 1800).data.buffer);
      const [paper, text, prune] = [0xffffffff, 0xff211d1a, 0xff003fc2];
      return [paper, text, prune].map((color) => pixels.filter((pixel) => pixel === color).length);
    });
    return { width: images[1].width, ratios: first.map((count, index) => count / second[index]) };
  }, urls);
  expect(width).toBe(1800);
  for (const ratio of ratios) expect(Math.abs(Math.log2(ratio))).toBeLessThan(0.6);
});

test("arcstep render names what is wrong with its flags", () => {
  const causes = {
    "--index=2": "the input holds 1",
    "--position=soon": 'or "end"',
    "--select=r0c0": 'no variable is named "r0c0"',
    "--select=r1c1 --why=10": '"10" is no value of r1c1',
    "--layout=r1c1:5,101": "two percentages",
    "--choices=x": "no choice for this puzzle",
  };
  for (const [flags, cause] of Object.entries(causes)) {
    expect(() => arcstep(["render", "-", ...flags.split(" ")], EVIL)).toThrow(cause);
  }
});

test("the tables hold the steps so far, as arcstep trace has them", async ({ page }) => {
  await openApp(page, { puzzle: EVIL, inference: "fc", "step-size": "prune", position: "3000" });
  await button(page, "Step").click();
  const before = await stateOf(page);
  const trace = arcstep(["trace", "-", "--inference=fc", "--step=prune"], EVIL).split("\n");
  const steps = trace.map((line) => line.trim()).filter((line) => Number.parseInt(line, 10) <= before.position);
  await button(page, "Share").click();

  const [head, ...rows] = (await save(page, "CSV")).text.trimEnd().split("\n");
  expect(head).toBe(`\ufeffstep,position,event,narration,detail,${Object.keys(before.stats)}`);
  const cells = rows.map((row) => JSON.parse(`[${row}]`));
  expect(cells.map(([, position, , text, detail]) => `${position}  ${text} ${detail}`.trim())).toEqual(steps);
  expect(cells.at(-1).slice(5)).toEqual(Object.values(before.stats));

  const lines = (await save(page, "Markdown")).text.trimEnd().split("\n");
  expect(lines.map((line) => line.split("|").length)).toEqual(Array(steps.length + 2).fill(6));
  expect(lines.at(-1)).toContain(`| ${steps.length} | ${before.position} | ${before.event.kind} |`);
  expect(await stateOf(page)).toEqual(before);
});

test("the table of a huge run can be stopped, and says where it is cut", async ({ page }) => {
  await openApp(page, { ...ENDLESS, "step-size": "check", position: "5000000" });
  await button(page, "Share").click();
  const status = page.getByRole("dialog").getByRole("status");
  let downloads = 0;
  page.on("download", () => downloads++);
  await page.getByRole("dialog").evaluate((dialog) => {
    const stop = () => /written/.test(dialog.textContent) && dialog.querySelector(".status button").click();
    const observer = new MutationObserver(() => stop() === undefined && observer.disconnect());
    observer.observe(dialog, { subtree: true, characterData: true, childList: true });
  });
  await button(page, "Save CSV").click();
  await expect(button(page, "Stop")).toBeHidden();
  await expect(status).toHaveText("");

  const { name, text } = await save(page, "Markdown");
  expect([name, downloads]).toEqual([expect.stringMatching(/first-100000-steps\.md$/), 1]);
  expect(text.slice(-400)).toMatch(/\| 100000 \| 100000 \|.*\n\nThese are only the first 100,000 steps/);
  await expect(status).toContainText("only the first 100,000 steps");
});
