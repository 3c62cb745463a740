// The chapters against the core, without a browser.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { bundle } from '../scripts/lib/bundle.ts';
import { glossary } from '../scripts/lib/glossary.ts';
import { actionsOf, lesson, lessons, lessonSources } from '../scripts/lib/lessons.ts';
import { illustration } from '../www/activities/path/illustration.ts';
import { readProgress } from '../www/activities/path/progress-format.ts';
import { factOf, isDone, played } from '../www/activities/path/task.ts';
import { act, boardOf, decodeLink, encodeLink } from '../www/core/game.ts';
import { initSync } from '../www/generated/core.js';

test.beforeAll(() => void initSync({ module: readFileSync('www/generated/core_bg.wasm') }));

const LESSONS = lessons();
const numbersIn = (text: string): string[] => text.match(/\d+(?:\.\d+)?/g) ?? [];
const fenced = (source: string, language: string): string[] =>
  [...source.matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)\n\`\`\``, 'g'))].flatMap(([, lines]) =>
    lines.split('\n'),
  );
const named = (name: string) => LESSONS.find((one) => one.name === name);

/** The picture of a step, for a reader who played these moves in the step that it is drawn on. */
function drawnOn(chapter: string, stepName: string, moves?: string) {
  const { steps } = named(chapter);
  const { picture } = steps.find(({ name }) => name === stepName);
  const { task } = steps.find(({ name }) => name === picture.step);
  const won = moves && encodeLink(played(task.link, actionsOf(moves)));
  const { drawing, source } = illustration(picture, named(chapter), { steps: { [picture.step]: { won } } });
  const texts = (label: string) =>
    drawing.rows.find((row) => row.label === label).cells.flatMap(({ text }) => text ?? []);
  return { source, values: drawing.values, texts };
}

for (const [name, source] of lessonSources()) {
  test(`${name}: the figures in the prose are the core's`, () => {
    const checked = fenced(source, 'check').flatMap((line) => {
      if (line.startsWith('posed ')) return numbersIn(line);
      const [game, claims] = line.split(' → ');
      const [link, moves] = game.split(' | ');
      const board = boardOf(played(link, actionsOf(moves)));
      return claims.split(', ').map((claim) => {
        const [fact, figure] = claim.split(' ');
        expect(Number(factOf(board, fact).toFixed(2)), `${fact} of ${game}`).toBe(Number(figure));
        return figure;
      });
    });
    // A setting or a task's own target is held by the game.
    const given = fenced(source, 'game').filter((line) => /^(link|until):/.test(line));
    const known = new Set([...checked, ...numbersIn(given.join(' '))]);
    const prose = source.replace(
      /```(check|picture)[^`]*```|^(link|until|solution):.*|\b(19|20)\d\d\b/gm,
      '',
    );
    const isSmall = (figure: string): boolean => /^\d+$/.test(figure) && Number(figure) <= 10;
    expect(numbersIn(prose).filter((figure) => !isSmall(figure) && !known.has(figure))).toEqual([]);
  });

  test(`${name}: each task is done by its solution and no sooner, and each picture has what its proof names`, () => {
    const chapter = named(name);
    for (const { name: step, task, picture, proof, text, after } of chapter.steps) {
      if (task) {
        const start = decodeLink(task.link);
        const solution = task.solution.length > 0 ? task.solution : [{ seek: boardOf(start).steps }];
        expect(boardOf(start).step === 0 || task.fieldNames.length > 0, `${step} opens at its start`).toBe(
          true,
        );
        expect(isDone(task, boardOf(played(task.link, solution.slice(0, -1)))), step).toBe(false);
        expect(isDone(task, boardOf(played(task.link, solution))), step).toBe(true);
      }
      const drawing =
        picture && illustration(picture, chapter, undefined, task && decodeLink(task.link))?.drawing;
      expect(Boolean(drawing), `${step} has its picture`).toBe(Boolean(picture) || proof.length > 0);
      const parts =
        drawing?.rows.flatMap((row) => [row, ...row.cells].flatMap((one) => one.parts ?? [])) ?? [];
      expect(
        proof.flatMap(({ lights }) => lights).filter((part) => !parts.includes(part)),
        step,
      ).toEqual([]);
      const values = [...Object.keys(drawing?.values ?? {}), ...(task ? ['alg', 'opt', 'ratio'] : [])];
      const blanks = [...[text, after, ...proof.map((line) => line.text)].join().matchAll(/\{(\w+)\}/g)];
      expect(
        blanks.map(([, blank]) => blank).filter((blank) => !values.includes(blank)),
        step,
      ).toEqual([]);
    }
  });
}

test('every term is introduced, in bold, where it is first used', () => {
  const prose = LESSONS.flatMap(({ steps, summary, theorem }) => [
    ...steps.flatMap(({ text, task, answers, proof, after }) => [
      text,
      task?.hint,
      ...answers.map(({ why }) => why),
      ...proof.map((line) => line.text),
      after,
    ]),
    summary,
    theorem,
  ]).join('');
  const firstUse = (name: string): number => prose.indexOf(`<button class="term" data-term="${name}">`);
  const names = glossary().map(({ forms }) => forms[0]);
  expect(names.filter((name) => !prose.slice(0, firstUse(name)).endsWith('<strong>'))).toEqual([]);
});

test("proofs are drawn on the reader's game, or on a sample if there is none that suits", () => {
  expect(drawnOn('no-better', 'proof', 'rent buy')).toMatchObject({
    source: 'own',
    values: { day: '2', ratio: '5.5' },
  });
  expect(drawnOn('no-better', 'proof').source).toBe('sample');
  expect(drawnOn('rent-or-buy', 'your-rule', 'rent*12').values).toMatchObject({
    rule: 'always rent',
    worstAlg: '600',
  });
  expect(drawnOn('elevator', 'proof', 'wait-5 wait-1 wait-1 now').values).toEqual({
    wait: '7',
    ratio: '2.36',
  });
  // The first eviction is OPT's own, so the slip is the second.
  expect(drawnOn('paging', 'proof', 'C A B C').values).toMatchObject({ victim: 'A', best: 'D' });
  expect(drawnOn('paging', 'proof', 'C D C').source).toBe('sample');
  expect(drawnOn('phases', 'upper', 'A*40 D A B C D A B').source).toBe('sample');
  expect(drawnOn('phases', 'lower', 'D E F A B C D').texts('Faults in window')).toEqual(['2', '2']);
});

test('mending a slip never adds a fault, in any game of the first cache', () => {
  const { task } = named('paging').steps.find(({ name }) => name === 'evict');
  const games = (moves: string): string[] => {
    const { over, choices } = boardOf(played(task.link, actionsOf(moves)));
    return over ? [moves] : choices.flatMap(({ value }) => games(`${moves} ${value}`));
  };
  const slips = games('')
    .map((moves) => drawnOn('paging', 'proof', moves))
    .filter(({ source }) => source === 'own');
  expect(slips.length).toBeGreaterThan(20);
  expect(slips.filter(({ values }) => Number(values.mended) > Number(values.alg))).toEqual([]);
});

test("Yao's table and the chances of random marking are the textbook's", () => {
  const { texts } = drawnOn('yao', 'yao', 'C');
  expect(texts('Evict B')).toEqual(['0', '1', '0', '0', '1/4']);
  expect(texts('At random')).toEqual(['1/3', '1/3', '1/3', '0', '1/4']);
  const chances = drawnOn('random-marking', 'sum', 'D D B A C A D').texts('Chance of fault');
  expect(chances).toEqual(['1', '0', '1/3', '1/2', '1', '1/3', '1/2']);
});

test('every picture can be drawn on any game that does its task', () => {
  let state = 1;
  const roll = (sides: number): number => (state = (state * 48271) % 2147483647) % sides;
  const uses = LESSONS.flatMap((chapter) =>
    chapter.steps.filter(({ picture }) => picture?.step).map((step) => ({ chapter, step })),
  );
  let ownGames = 0;
  for (const { chapter, step } of uses.flatMap((use) => [use, use, use, use])) {
    const { task } = chapter.steps.find(({ name }) => name === step.picture.step);
    let turn = { scenario: decodeLink(task.link), board: boardOf(decodeLink(task.link)) };
    for (let moves = 0; moves < 45 && turn.board.choices.length > 0 && !isDone(task, turn.board); moves++)
      turn = act(turn.scenario, { move: turn.board.choices[roll(turn.board.choices.length)].value });
    const { drawing, source } = illustration(step.picture, chapter, {
      steps: { [step.picture.step]: { won: encodeLink(turn.scenario) } },
    });
    expect(JSON.stringify(drawing), `${chapter.name}/${step.name}`).not.toMatch(/NaN|undefined|null|∞/);
    if (source === 'own') ownGames++;
  }
  expect(ownGames).toBeGreaterThan(uses.length);
});

test('a malformed chapter fails the build, with the reason', () => {
  const chapter = (step: string) => () =>
    lesson('x', `# X\n\n## one: One\n\n${step}\n\n## end\n\nA.\n\n> B.\n\nC.\n`);
  expect(chapter('- [x] Yes — Because.\n- [ ] No — Because.')).not.toThrow();
  expect(chapter('- [ ] Yes — Because.')).toThrow('one ticked answer');
  expect(chapter('Only prose.')).toThrow('one of a game, answers and a proof');
  expect(chapter('1. Lights nothing.')).toThrow('what it lights up');
});

test('saved progress of each version is read whole, and damage is left out', () => {
  const frozen = (version: number) =>
    JSON.parse(readFileSync(`tests/frozen/path-progress-v${version}.json`, 'utf8'));
  expect(readProgress(frozen(1))).toEqual({
    version: 2,
    chapters: {
      'rent-or-buy': { isSolved: true, firstAnswer: 1, steps: {} },
      paging: { firstAnswer: 0, steps: {} },
    },
  });
  expect(readProgress(frozen(2))).toEqual(frozen(2));
  expect([null, 'text', { version: 3, chapters: {} }].map(readProgress)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  const damaged = {
    version: 2,
    chapters: { ratio: { at: 4, steps: { divide: { tried: [0, 'x', -1], won: 7 } } }, coins: null },
  };
  expect(readProgress(damaged).chapters).toEqual({
    ratio: { steps: { divide: { tried: [0] } } },
    coins: { steps: {} },
  });
});

test('progress can be taken out as one value, counted and restored', async () => {
  const code = await bundle('www/activities/path/progress.ts', 'esm');
  const store = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const counts = [];
  const stop = store.onProgress(() => counts.push(store.chapterCounts()));
  expect(store.restoreProgress({ version: 1, answers: { ratio: 2, coins: 0, help: 0 } })).toBe(true);
  const taken = JSON.stringify(store.progress());
  store.forgetProgress();
  expect(store.restoreProgress({ version: 3 })).toBe(false);
  store.restoreProgress(JSON.parse(taken));
  expect(JSON.stringify(store.progress())).toBe(taken);
  stop();
  store.forgetProgress();
  expect(counts).toEqual([2, 0, 2].map((solved) => ({ solved, total: 18 })));
});
