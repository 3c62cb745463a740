import { html, nothing, type TemplateResult } from 'lit';

export const mountains: TemplateResult = html`<svg
  class="mountains"
  viewBox="0 0 600 100"
  preserveAspectRatio="xMidYMax slice"
  aria-hidden="true"
>
  <path class="far" d="M0 70 45 42l30 18 55-30 60 38 45-22 40 16 70-34 60 36 40-18 45 18 55-28 55 30v34H0z" />
  <path
    class="cap"
    d="m130 30 22 14-13-2-7 6-8-6-17 1zm215-2 24 14-14-1-8 7-9-7-20 0zm200 8 20 11-12-1-7 5-7-5-14 0zM45 42l15 9-9-1-5 4-5-4-10 1z"
  />
  <path class="near" d="M0 82q70-22 150-8t160 0 150 2 140-4v28H0z" />
  <path
    class="pines"
    d="m70 58 7 17H63zm13 4 6 13H77zm160 3 7 16h-14zm155-7 7 17h-14zm-12 5 5 12h-10zm140 1 7 16h-14zm13 3 5 12h-10z"
  />
  <path class="snow" d="M0 86q150-6 300 0t300 0v14H0z" />
</svg>`;

export const sun: TemplateResult = html`<svg class="sun" viewBox="0 0 24 24" aria-hidden="true">
  <circle cx="12" cy="12" r="5" />
  <path d="M12 1.5v3m0 15v3M1.5 12h3m15 0h3M4.6 4.6l2 2m10.8 10.8 2 2m0-14.8-2 2M6.6 17.4l-2 2" />
</svg>`;

export const rain: TemplateResult = html`<svg class="rain" viewBox="0 0 24 24" aria-hidden="true">
  <path d="M6 15a4 4 0 0 1 .5-8 6 6 0 0 1 11.3 1A3.5 3.5 0 0 1 18 15z" />
  <path d="m8 18-1 3.5m5.5-3.5-1 3.5M17 18l-1 3.5" />
</svg>`;

export const flag: TemplateResult = html`<svg class="flag" viewBox="0 0 24 44" aria-hidden="true">
  <path d="M4 44V3h18v14H4" />
  <path class="checks" d="M4 3h6v7H4zm12 0h6v7h-6zm-6 7h6v7h-6z" />
</svg>`;

/** `from` names the `data-spot` that it travels from. */
export function skier(isSkiing: boolean, from?: string): TemplateResult {
  const [head, body, gear] = isSkiing
    ? [[31, 8], 'M26 15 15 23l10 7-6 10M26 15l3 9 7-2', 'M3 42h35q5 0 7-4M36 22 8 34']
    : [[21, 6], 'M21 14v14l-3 14m3-14 3 14M21 15l5 7 7-2', 'M34 43V8q0-4 3-6M38 43V9q0-4 3-6'];
  return html`<svg class="skier" viewBox="0 0 46 44" aria-hidden="true" data-from=${from ?? nothing}>
    <path class="gear" d=${gear} />
    <path class="body" d=${body} />
    <circle cx=${head[0] ?? 0} cy=${head[1] ?? 0} r="4.5" />
  </svg>`;
}
