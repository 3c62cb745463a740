// The link, and its QR code.
import { html, nothing, type TemplateResult } from 'lit';
import { copyBox } from './copy-box.ts';
import { download } from './download.ts';
import { pngOf } from './figures.ts';
import { qrOfLink, qrSvg } from './qr.ts';
import { addressOf, fileName, type Reach, reachOf } from './snippets.ts';
import type { DialogTools, Subject } from './subject.ts';

/** Mail programs and course sites begin to cut links at about this length. */
const LONG_LINK = 2000;

const WHO: Record<Reach, string> = {
  disk: 'This page was opened from a file, so its address works only on this computer.',
  computer: 'This page is served from this computer, so its address works only here.',
  network: 'This page is served from a local network, so its address works only inside it.',
  everyone: '',
};

export function linkPart(
  { fragment, scenario }: Subject,
  showsQr: boolean,
  toggleQr: () => void,
  tools: () => DialogTools,
): TemplateResult {
  const [link, reach] = [addressOf(fragment), reachOf(new URL(location.href))];
  const notes = [
    WHO[reach] && `${WHO[reach]} Others can open the HTML file.`,
    link.length > LONG_LINK && 'The link is long, and some programs will cut it. A file is safer.',
  ].filter(Boolean);
  const note =
    notes.join(' ') || (scenario ? 'It holds the settings, the moves, the seed and the step.' : '');
  const save = (format: string, content: () => string | Promise<Blob>): TemplateResult => {
    const name = fileName(fragment, format.toLowerCase()).replace('.', '-qr.');
    const job = async (): Promise<void> => download(name, await content(), 'image/svg+xml');
    return html`<button
      aria-label="${format} of the QR code"
      @click=${() => tools().run(`Downloading ${name}.`, job)}
    >
      ${format}
    </button>`;
  };
  return html`${copyBox('Link', 2, link, note, tools)}
    <p class="row">
      <button aria-expanded=${showsQr} @click=${toggleQr}>QR code</button>
      ${showsQr ? [save('SVG', () => qrSvg(link)), save('PNG', () => pngOf(qrSvg(link)))] : nothing}
    </p>
    ${showsQr ? qrOfLink(link) : nothing}`;
}
