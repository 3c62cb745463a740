/** Hands a file to the browser to save. */
export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  const address = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content);
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  // A browser that asks where to save reads the address only after the answer.
  setTimeout(() => URL.revokeObjectURL(address), 300_000);
}

/** Puts text on the clipboard. `within` must be in the open dialog, as all else is inert. */
export async function copy(text: string, within: Element): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Pages on plain HTTP, such as the classroom server's, have only the old way.
    const focused = (within.getRootNode() as ShadowRoot).activeElement;
    const box = Object.assign(document.createElement('textarea'), { value: text, className: 'unseen' });
    within.append(box);
    box.select();
    const isCopied = document.execCommand('copy');
    box.remove();
    if (focused instanceof HTMLElement) focused.focus();
    if (!isCopied)
      throw new Error('This browser does not let the page copy. Select the text, or download it.');
  }
}
