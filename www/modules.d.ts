// See scripts/plugins.ts.
declare module "*?text" {
  const text: string;
  export default text;
}

declare module "*.wasm?gzip" {
  const base64: string;
  export default base64;
}
