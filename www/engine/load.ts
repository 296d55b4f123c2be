import init from "../wasm/arcstep.js";
import packed from "../wasm/arcstep_bg.wasm?gzip";
import { PackedModule } from "./module.js";

export const { load: loadEngine, isLoaded, bytes: moduleBytes } = new PackedModule(packed, init);
