// What a viewer sees of a tour: the caption, and the way to the pins beside it.
import { html, nothing } from "lit";
import { type Content, icon } from "../parts.js";
import type { State } from "../state.js";

export function tourStrip(state: State): Content {
  const { pins, current } = state.tour;
  if (pins.length === 0) return nothing;
  const caption = pins[current ?? -1]?.caption.trim();
  return html`<div class="tour ${caption ? "captioned" : ""}">
    <p aria-live="polite">${caption}</p>${state.settings.present ? nothing : tourButtons(state)}
  </div>`;
}

export function tourButtons({ tour }: State): Content {
  const { pins, current, previous, next } = tour;
  if (pins.length === 0) return nothing;
  const between = next === undefined ? `after ${pins.length}` : `before ${next + 1}`;
  return html`<div class="tour-buttons" role="group" aria-label="Tour">
    <button type="button" class="square" aria-label="Previous pin" title="Previous pin" aria-disabled=${previous === undefined}
      @click=${() => tour.go(tour.previous)}>${icon("back")}</button>
    <span>${current === undefined ? between : `${current + 1} of ${pins.length}`}</span>
    <button type="button" aria-label="Next pin" aria-disabled=${next === undefined} @click=${() => tour.go(tour.next)}>Next${icon("step")}</button>
  </div>`;
}
