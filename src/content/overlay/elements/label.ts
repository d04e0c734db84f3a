import type { Box } from '../../../protocol/overlay.ts';
import { labelPlace } from '../label-place.ts';
import { styled } from '../styled.ts';

const BUBBLE = `position: absolute; display: flex; gap: 8px; box-sizing: border-box; max-width: 100%; padding: 3px 7px;
  border-radius: 4px; background: #24202e; box-shadow: 0 0 0 1px rgb(255 255 255 / 35%), 0 2px 6px rgb(0 0 0 / 30%);
  font: 12px/16px ui-monospace, Menlo, Consolas, monospace; white-space: nowrap; width: max-content;`;

export class LabelElement extends window.HTMLElement {
  static readonly observedAttributes = ['name', 'detail'];

  readonly bubble = styled('div', BUBBLE);
  readonly texts = {
    name: styled('span', 'color: #d4c2ff; font-weight: bold; overflow: hidden; text-overflow: ellipsis;'),
    detail: styled('span', 'color: #e8e6ee; flex: none;'),
  };

  connectedCallback(): void {
    this.bubble.append(this.texts.name, this.texts.detail);
    this.append(this.bubble);
  }

  attributeChangedCallback(name: 'name' | 'detail', old: string | null, value: string | null): void {
    if (value !== old) this.texts[name].textContent = value;
  }

  pointAt(box: Box): void {
    const { offsetWidth, offsetHeight, offsetParent, style } = this.bubble;
    if (!offsetParent) return;
    const [left, top] = labelPlace(
      box,
      [offsetWidth, offsetHeight],
      [offsetParent.clientWidth, offsetParent.clientHeight],
    );
    Object.assign(style, { left: `${left}px`, top: `${top}px` });
  }
}
