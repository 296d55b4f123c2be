// A moment as HTML for somebody else's page. Whatever came from a user is escaped here.
import script from "arcstep:script";
import type { Moment } from "../shell/link.js";

/** Also keeps the text on one line, and apart from the `{{` of templates, so that it can be pasted into Markdown. */
export function escaped(text: string): string {
  return text.replace(/[&<>"\n\r`]|\{(?=[{%#])/g, (sign) => (sign === "&" ? "&amp;" : `&#${sign.charCodeAt(0)};`));
}

export function tag(name: string, attributes: Moment): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}${value && `="${escaped(value)}"`}`);
  return `<${name}${written.join("")}></${name}>`;
}

export function iframeSnippet(src: string, title: string, height: number): string {
  const size = { width: "100%", height: String(height), style: "border:0" };
  return tag("iframe", { src, title, ...size, loading: "lazy", allow: "fullscreen; clipboard-write" });
}

export function elementSnippet(src: string, name: string, moment: Moment): string {
  return tag("script", { src }) + tag(name, moment);
}

export function pageStart(title: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">`;
}

/** One file that needs nothing else. */
export function wholePage(title: string, name: string, moment: Moment): string {
  return `${pageStart(title)}
<style>:root{color-scheme:light dark}body{margin:0}${name}{height:100dvh}</style>
<main>${tag(name, moment)}</main>
<script>(${script})();{const e=document.querySelector("${name}");e.ready.then(()=>e.focus())}</script>
</html>
`;
}
