// An exercise as a SCORM 1.2 package, which a course site takes as an upload.
import script from "arcstep:script";
import { strToU8, zipSync } from "fflate";
import { checksum, type Moment } from "../../shell/link.js";
import { escaped, pageStart, tag } from "../markup.js";
import lesson from "./lesson.ts?text";

/** The most characters that SCORM allows in a title. */
const LONGEST_TITLE = 200;

export function scormPackage(title: string, name: string, moment: Moment): Blob {
  const id = `arcstep-${checksum(Object.entries(moment))}`;
  const files = { "index.html": page(id, title, name, moment), "arcstep.js": `(${script})();\n`, "lesson.js": lesson };
  const all = Object.entries({ "imsmanifest.xml": manifest(id, title, Object.keys(files)), ...files });
  const bytes = zipSync(Object.fromEntries(all.map(([name, text]) => [name, strToU8(text)])));
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/zip" });
}

function page(id: string, title: string, name: string, moment: Moment): string {
  return `${pageStart(title)}
<style>:root{color-scheme:${moment.theme ?? "light dark"}}body{margin:0}main{display:grid;grid-template:auto minmax(0,1fr)/100%;height:100dvh}
header{display:flex;gap:1em;align-items:center;justify-content:space-between;min-height:2.2em;padding:.2em 1em;border-bottom:1px solid #8886;font:14px/1.3 system-ui,sans-serif}
button{padding:.3em .8em;font:inherit}</style>
<main><header><span role="status"></span><button type="button" hidden>Finish</button></header>
${tag(name, { id, ...moment })}</main>
<script src="arcstep.js"></script>
<script src="lesson.js"></script>
</html>
`;
}

function manifest(id: string, title: string, files: string[]): string {
  // XML has no way to write a control character.
  const text = escaped([...title.replace(/[\p{Cc}\ufffe\uffff]/gu, " ")].slice(0, LONGEST_TITLE).join(""));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
<organizations default="course"><organization identifier="course"><title>${text}</title>
<item identifier="exercise" identifierref="page"><title>${text}</title></item>
</organization></organizations>
<resources><resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((name) => `<file href="${name}"/>`).join("")}
</resource></resources>
</manifest>
`;
}
