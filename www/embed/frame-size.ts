// In an iframe, the page asks for the height that it needs. Canvas, Runestone and OpenDSA grant it.

let last = { height: 0, frame: innerHeight };

function askForHeight(): void {
  const [height, frame] = [Math.ceil(document.body.getBoundingClientRect().height), innerHeight];
  // A screen that is sized by the window grows with each answer, and would never be satisfied.
  const followsFrame = frame > last.frame && height - last.height >= frame - last.frame && last.height > 0;
  const isNew = height > 0 && height !== last.height;
  last = { height, frame };
  if (isNew && !(followsFrame && height > frame))
    parent.postMessage({ subject: 'lti.frameResize', height }, '*');
}

if (parent !== window) {
  new ResizeObserver(askForHeight).observe(document.body);
  // Once the frame has settled, later growth is the content's own.
  addEventListener('resize', () => requestAnimationFrame(() => setTimeout(() => (last.frame = innerHeight))));
}
