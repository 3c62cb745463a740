// The code in the editor: where it came from, whether it may run unasked, and how it is kept.
import { codeStarters } from '../../generated/core.js';
import type { CodeBrief, Starter } from '../../generated/types/index.ts';
import { draftOf, keepDraft } from './drafts.ts';
import { Editor, type EditorHooks } from './editor.ts';

const isStarter = (code?: string): boolean =>
  (codeStarters() as Starter[]).some((starter) => starter.code === code);

export class Desk {
  readonly editor: Editor;
  /** False while the editor has a link's code, and the user's draft is another. */
  isOwn = true;
  /** False if the browser refuses to store the draft. */
  isKept = true;
  #task = '';

  constructor({ onEdit, onRun }: EditorHooks) {
    this.editor = new Editor({
      onRun,
      onEdit: (code) => {
        this.#keep(code);
        onEdit(code);
      },
    });
  }

  /** Shows a link's code if there is any, and otherwise the draft for this assignment. */
  open({ task, starters }: CodeBrief, linked?: string): void {
    const own = draftOf(task).code ?? starters[0]?.code ?? '';
    if (task !== this.#task || (linked ?? own) !== this.editor.code) this.editor.open(linked ?? own);
    [this.#task, this.isOwn] = [task, this.editor.code === own];
  }

  /** Each assignment has its own draft. One that has none yet starts from the user's code. */
  bringAlong({ task }: CodeBrief): void {
    const { code } = this.editor;
    if (this.isOwn && !isStarter(code) && draftOf(task).code === undefined)
      keepDraft(task, { code, ran: draftOf(this.#task).ran });
  }

  get mayRunUnasked(): boolean {
    const { code } = this.editor;
    return isStarter(code) || code === draftOf(this.#task).ran;
  }

  noteRun(): void {
    keepDraft(this.#task, { ran: this.editor.code });
  }

  /** The user's own code that is not in the editor. */
  get setAside(): string | undefined {
    const { code, earlier } = draftOf(this.#task);
    return [this.isOwn ? undefined : code, earlier].find(
      (text) => text && text !== this.editor.code && !isStarter(text),
    );
  }

  startFrom(code: string): void {
    this.isOwn = false;
    this.editor.replace(code);
  }

  #keep(code: string): void {
    const old = draftOf(this.#task).code;
    const displaces = !this.isOwn && old && old !== code && !isStarter(old);
    this.isKept = keepDraft(this.#task, { code, ...(displaces && { earlier: old }) });
    this.isOwn = true;
  }
}
