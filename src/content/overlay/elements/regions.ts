import type { Region } from '../../../protocol/overlay.ts';
import { LABEL_HEIGHT, regionLabelPlaces } from '../label-place.ts';
import { FILL, place, styled } from '../styled.ts';

/** Boxes often share an edge, so each has its own colour. White can be read on all. */
const COLOURS = ['#00695c', '#a84300', '#6a1b9a', '#1565c0', '#ad1457', '#33691e', '#4e342e'];
const LABEL = `position: absolute; padding: 0 3px; white-space: nowrap; color: #fff;
  font: 11px/${LABEL_HEIGHT - 1}px ui-monospace, Menlo, Consolas, monospace;`;

const colourOf = (index: number): string => COLOURS[index % COLOURS.length]!;

function boxAt(box: Region['box'], css: string): HTMLElement {
  const element = styled('div', `position: absolute; ${css}`);
  place(element, box);
  return element;
}

export class RegionsElement extends window.HTMLElement {
  readonly layer = styled('div', FILL);
  /** What is drawn now. */
  shown = '';

  connectedCallback(): void {
    this.append(this.layer);
  }

  disconnectedCallback(): void {
    this.layer.replaceChildren();
    this.shown = '';
  }

  draw(regions: Region[]): void {
    const { layer } = this;
    const json = JSON.stringify(regions);
    if (json === this.shown) return;
    this.shown = json;
    const labels = regions.map(({ label }, i) =>
      Object.assign(styled('span', `${LABEL} background: ${colourOf(i)};`), { textContent: label }),
    );
    layer.replaceChildren(...labels);
    const sized = regions.map(({ box }, i) => ({ box, width: labels[i]!.offsetWidth }));
    regionLabelPlaces(sized, [layer.clientWidth, layer.clientHeight]).forEach(([left, top], i) => {
      const { kind, box } = regions[i]!;
      const edge = top < box[1] ? box[1] : box[1] + box[3];
      Object.assign(labels[i]!.style, { left: `${left}px`, top: `${top}px` });
      layer.prepend(
        boxAt(box, `outline: 1px ${kind === 'slot' ? 'dashed' : 'solid'} ${colourOf(i)};`),
        boxAt([left, Math.min(edge, top), 1, Math.abs(top - edge)], `background: ${colourOf(i)};`),
      );
    });
  }
}
