// QR codes: dark on light in either theme, as cameras expect.
import { html, type TemplateResult } from 'lit';
import { messageOf } from '../../core/errors.ts';
import { qrOf } from '../../generated/core.js';
import type { Qr } from '../../generated/types/index.ts';

const SVG_PIXELS = 720;

export function qrPicture({ size, path }: Qr, label: string): TemplateResult {
  return html`<svg
    class="qr"
    viewBox="0 0 ${size} ${size}"
    role="img"
    aria-label=${label}
    shape-rendering="crispEdges"
  >
    <rect width="100%" height="100%" fill="#fff" />
    <path d=${path} fill="#000" />
  </svg>`;
}

/** The code of a link, or why there can be none. */
export function qrOfLink(link: string): TemplateResult {
  try {
    return qrPicture(qrOf(link), 'QR code of the link');
  } catch (error) {
    return html`<p class="error">${messageOf(error)}</p>`;
  }
}

export function qrSvg(link: string): string {
  const { size, path }: Qr = qrOf(link);
  const sizes = `viewBox="0 0 ${size} ${size}" width="${SVG_PIXELS}" height="${SVG_PIXELS}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${sizes} shape-rendering="crispEdges"><rect width="${size}" height="${size}" fill="#fff"/><path d="${path}"/></svg>`;
}
