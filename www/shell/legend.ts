// A list of signs with their meanings.
import { html, svg, type TemplateResult } from "lit";

/** Its picture is on a square of 20 units. */
export type Sign = [name: string, picture: TemplateResult | TemplateResult[], meaning: string];

export const line = (ink: string, d: string, look = ""): TemplateResult => svg`<path class="${ink} ${look}" d=${d}/>`;

export function legendOf(signs: Sign[], explained: boolean): TemplateResult {
  const entry = ([name, picture, meaning]: Sign): TemplateResult => {
    const words = explained ? html`<span><b>${name}:</b> ${meaning}</span>` : name;
    return html`<li title=${meaning}><svg viewBox="0 0 20 20" aria-hidden="true">${picture}</svg>${words}</li>`;
  };
  return html`<ul class="legend ${explained ? "long" : ""}" aria-label="Legend">${signs.map(entry)}</ul>`;
}
