// Each family of algorithms has its own wasm module and its own scripts, so that no page pays for the other.

export interface Family {
  /** Of its files in dist/: the script of the elements, the stepping API, and their types. */
  name: string;
  /** In www/, without the ending. */
  element: string;
  api: string;
  wasm: string;
  /** That module without what the elements never call, if the build has made it. */
  lean?: string;
  /** The folder of its entries for bundlers. */
  modules: string;
  /** Whether a file of www/ belongs to it alone. */
  owns(file: string): boolean;
}

const CONSTRAINTS: Family = {
  name: "arcstep",
  element: "arcstep",
  api: "api/index",
  wasm: "www/wasm/arcstep_bg.wasm",
  lean: "www/wasm/elements_bg.wasm",
  modules: "dist/module",
  owns: (file) => !SEARCH.owns(file),
};

const SEARCH: Family = {
  name: "arcstep-search",
  element: "arcstep-search",
  api: "search/api/index",
  wasm: "www/wasm/search/arcstep_bg.wasm",
  modules: "dist/module/search",
  owns: (file) => file.startsWith("search"),
};

export const FAMILIES = [CONSTRAINTS, SEARCH];
