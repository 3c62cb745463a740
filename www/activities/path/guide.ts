// The lecturer's guide: the same page as in docs/, with its links leading into this copy of the app.
import { html, LitElement, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import guide from '../../../docs/lecturers-guide.md';
import { define } from '../../shell/define.ts';
import { baseStyles, sheets } from '../../shell/styles/index.ts';
import prose from './prose.css';

export class HindsightGuide extends LitElement {
  static override styles = [baseStyles, sheets(prose)];

  protected override render(): TemplateResult {
    return html`<article class="prose">
      ${unsafeHTML(guide.replace(/<code>(#[^<]+)<\/code>/g, '<a href="$1">$&</a>'))}
    </article>`;
  }
}

define('hindsight-guide', HindsightGuide);
