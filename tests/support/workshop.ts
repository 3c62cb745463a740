import { expect } from './fixtures.ts';

export const editor = (scope) => scope.getByRole('textbox', { name: 'Your code' });

export const write = (scope, code) => editor(scope).fill(code);

export async function run(scope, code) {
  await write(scope, code);
  await editor(scope).press('Control+Enter');
}

export const expectCode = (scope, code) => expect(scope.locator('.cm-line')).toHaveText(code.split('\n'));
