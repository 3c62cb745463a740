// The sizes and colours that the core draws a chart with, taken from the style sheet.
import type { Chart } from '../../generated/types/index.ts';

export type Rgb = [number, number, number];

export interface Look {
  em: number;
  font: string;
  ink: Rgb;
  colours: Rgb[];
}

const SPARE_COLOURS = 5;
const known = new Map<string, Rgb>();

/** Any CSS colour as red, green and blue. Painting a pixel is the one way that reads every syntax. */
export function toRgb(colour: string): Rgb {
  let rgb = known.get(colour);
  if (!rgb) {
    const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    if (!pixel) return [128, 128, 128];
    pixel.fillStyle = colour;
    pixel.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0] = pixel.getImageData(0, 0, 1, 1).data;
    rgb = [red, green, blue];
    known.set(colour, rgb);
  }
  return rgb;
}

/** The CSS colour of each series. Past the spare colours, they come round again, mixed with ink. */
export function seriesColours({ series }: Chart): string[] {
  let others = 0;
  return series.map(({ role }) => {
    if (role !== 'other') return `var(--${role === 'bound' ? 'muted' : role})`;
    const index = others++;
    const inkShare = 38 * Math.floor(index / SPARE_COLOURS);
    return `color-mix(in srgb, var(--ink) ${Math.min(inkShare, 90)}%, var(--spare-${index % SPARE_COLOURS}))`;
  });
}

/** `labels` has the font and colour of the axes, and each swatch the colour of its series. */
export function lookOf(labels: Element, swatches: Iterable<Element>, scale: number): Look {
  const { fontSize, fontFamily, color } = getComputedStyle(labels);
  const colours = [...swatches].map((swatch) => toRgb(getComputedStyle(swatch).color));
  return { em: parseFloat(fontSize) * scale, font: fontFamily, ink: toRgb(color), colours };
}
