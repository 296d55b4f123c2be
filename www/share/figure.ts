// The board as a file for slides.
import type { Drawable } from "../shell/canvas.js";
import type { Downloads, Maker } from "./dialog.js";

/** The side of a figure, as `arcstep render` has it, and the pixels of a PNG to each unit. */
const [SIDE, DENSITY] = [600, 3];

/** How the board is drawn on the screen. */
export interface Look<View> {
  run: (Drawable<View> & { svg(view: View, colors: string): string }) | undefined;
  view: View;
  colors: string;
}

export function figures<View>(look: () => Look<View>): Downloads {
  return { label: "Board", hint: "A figure for slides.", formats: { SVG: svg(look), PNG: png(look) } };
}

/** The browser gives `rgb(…)`, where the command and drawing programs have `#rrggbb`. */
function inHex(colors: string): string {
  return colors.replace(/rgb\((\d+), (\d+), (\d+)\)/g, (_, red, green, blue) => {
    return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  });
}

function svg<View>(look: () => Look<View>): Maker {
  return async () => {
    const { run, view, colors } = look();
    const text = run?.svg({ ...view, width: SIDE, height: SIDE }, inHex(colors));
    return text === undefined ? text : { ending: ".svg", content: new Blob([text], { type: "image/svg+xml" }) };
  };
}

function png<View>(look: () => Look<View>): Maker {
  return async () => {
    const { run, view, colors } = look();
    const canvas = Object.assign(document.createElement("canvas"), { width: SIDE * DENSITY, height: SIDE * DENSITY });
    const context = canvas.getContext("2d");
    if (context) run?.draw(context, { ...view, width: SIDE, height: SIDE, density: DENSITY }, colors);
    const content = context && (await new Promise<Blob | null>((made) => canvas.toBlob(made)));
    if (!content) throw new Error("The browser could not make a PNG. Save the SVG instead.");
    return { ending: ".png", content };
  };
}
