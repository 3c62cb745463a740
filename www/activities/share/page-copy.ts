// This page as one file that opens on a given screen.

/** Marks the script that a copy starts with. */
const OPENER = 'data-opens';

// Noted before anything is added to the page. The app draws in its shadow root, so these stay as they were served.
const head = [...document.head.children];
const body = [...document.body.children];

/** Whether this page is itself a copy, and so has no hindsight.js beside it. */
export const IS_COPY = head.some((element) => element.hasAttribute(OPENER));

export function pageCopy(fragment: string): string {
  const markup = (elements: Element[]): string =>
    elements
      .filter((element) => !element.hasAttribute(OPENER))
      .map((element) => element.outerHTML)
      .join('');
  const address = JSON.stringify(`#${fragment}`).replaceAll('<', '\\u003c');
  const opener = `<script ${OPENER}>if(!location.hash)try{history.replaceState(null,'',${address})}catch{location.hash=${address}}</script>`;
  return `<!doctype html><html lang="en"><head>${markup(head)}${opener}</head><body>${markup(body)}</body></html>`;
}
