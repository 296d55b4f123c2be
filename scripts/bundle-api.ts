// bundle-api.ts FOLDER FILE: writes the stepping API as one file, with the wasm module and bindings of another folder.
import { build } from "esbuild";
import { COMMON, otherModule } from "./plugins";

const [folder, outfile] = process.argv.slice(2);
if (!folder || !outfile) throw new Error("usage: bundle-api.ts FOLDER FILE");

await build({
  ...COMMON,
  plugins: [otherModule(`${folder}/arcstep_bg.wasm`, `${folder}/arcstep.js`), ...(COMMON.plugins ?? [])],
  entryPoints: ["www/api/index.ts"],
  format: "esm",
  outfile,
});
