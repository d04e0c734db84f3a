import type { Box } from '../../../protocol/overlay.ts';
import { place, styled } from '../styled.ts';

const BOX = `position: absolute; background: rgb(124 77 255 / 22%); outline: 1px solid #7c4dff;
  box-shadow: 0 0 0 2px rgb(255 255 255 / 55%);`;

export class OutlineElement extends window.HTMLElement {
  draw(boxes: Box[]): void {
    while (this.childElementCount > boxes.length) this.lastElementChild!.remove();
    boxes.forEach((box, i) => place((this.children[i] ?? this.appendChild(styled('div', BOX))) as HTMLElement, box));
  }

  disconnectedCallback(): void {
    this.replaceChildren();
  }
}
