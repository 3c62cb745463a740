// In an iframe, the page asks for the height that it needs, as Canvas and the SPLICE hosts let it.

/** A screen that is sized by the window outgrows every answer, and must stop asking. */
const MOST_OUTGROWN_ANSWERS = 8;

let [asked, outgrownAnswers] = [0, 0];

const neededHeight = (): number => Math.ceil(document.body.getBoundingClientRect().height);

function ask(): void {
  const height = neededHeight();
  if (height === 0 || height === asked || outgrownAnswers > MOST_OUTGROWN_ANSWERS) return;
  asked = height;
  parent.postMessage({ subject: 'lti.frameResize', height }, '*');
}

if (parent !== window) {
  new ResizeObserver(ask).observe(document.body);
  addEventListener('resize', () => {
    const isAnswer = Math.abs(innerHeight - asked) <= 1;
    outgrownAnswers = isAnswer && neededHeight() > asked ? outgrownAnswers + 1 : 0;
  });
}
