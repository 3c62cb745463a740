// This page as one file that opens on a given screen.

/** Marks the script that a copy starts with. */
const OPENER = 'data-opens';

/** A copy is neither the class server's page nor a course site's package. */
const NOT_COPIED = `[${OPENER}], meta[name^=hindsight-]`;

// Noted before anything is added to the page. The app draws in its shadow root, so these stay as they were served.
const head = [...document.head.children];
const body = [...document.body.children];

/** Whether this page is itself a copy, and so has no hindsight.js beside it. */
export const IS_COPY = head.some((element) => element.hasAttribute(OPENER));

/** `mark` is markup for the head. */
export function pageCopy(fragment: string, mark = ''): string {
  const markup = (elements: Element[]): string =>
    elements
      .filter((element) => !element.matches(NOT_COPIED))
      .map((element) => element.outerHTML)
      .join('');
  const address = JSON.stringify(`#${fragment}`).replaceAll('<', '\\u003c');
  const opener = `<script ${OPENER}>if(!location.hash)try{history.replaceState(null,'',${address})}catch{location.hash=${address}}</script>`;
  return `<!doctype html><html lang="en"><head>${markup(head)}${mark}${opener}</head><body>${markup(body)}</body></html>`;
}
