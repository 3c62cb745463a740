// Not every site lets an iframe ask for its height, so its snippet says how tall the game is.

export const USUAL_HEIGHT = 720;
/** The column of a typical course page. */
const WIDTH = 720;
/** For a sentence that grows by a line. */
const SPARE = 40;

/** In pixels, from a widget that is laid out unseen. */
export async function frameHeight(link: string, compact: boolean): Promise<number> {
  const widget = document.createElement('hindsight-linked') as HTMLElement & { start(): Promise<void> };
  widget.style.cssText = `position:fixed;top:0;width:${WIDTH}px;max-width:none;visibility:hidden`;
  Object.assign(widget, { scenario: link, compact });
  document.body.append(widget);
  await widget.start();
  const height = widget.offsetHeight;
  widget.remove();
  return Math.ceil((height + SPARE) / 10) * 10;
}
