// See scripts/plugins.ts.
declare module "*?text" {
  const text: string;
  export default text;
}

declare module "*.wasm?gzip" {
  const base64: string;
  export default base64;
}

/** The function that is all of dist/arcstep.js, or its text. A page on file:// could not fetch it. */
declare module "arcstep:script" {
  const script: string | (() => void);
  export default script;
}
