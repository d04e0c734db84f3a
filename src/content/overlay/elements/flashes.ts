import type { Flash } from '../../../protocol/overlay.ts';
import { FILL, styled } from '../styled.ts';

const COOL_HUE = 170;

export class FlashesElement extends window.HTMLElement {
  readonly canvas = styled('canvas', FILL);

  connectedCallback(): void {
    this.append(this.canvas);
  }

  /** Frees the pixels. */
  disconnectedCallback(): void {
    this.canvas.width = this.canvas.height = 0;
  }

  draw(flashes: Flash[]): void {
    const { canvas } = this;
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d')!;
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineWidth = 2;
    for (const { box, strength, heat } of flashes) {
      context.strokeStyle = `hsl(${COOL_HUE * (1 - heat)} 90% 42% / ${strength})`;
      context.strokeRect(...box);
    }
  }
}
