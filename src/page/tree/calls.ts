import { answer } from '../agent/commands.ts';
import { getAttribute, getAttributeNames, getter, localName, matches } from '../agent/dom.ts';
import type { ElementRecord } from '../record/elements.ts';
import { placedRecords } from './mirror.ts';

const iframeWindow = getter<Element, Window | null>('HTMLIFrameElement.contentWindow');
const frameWindow = getter<Element, Window | null>('HTMLFrameElement.contentWindow');
const clientWidth = getter<Element, number>('Element.clientWidth');
const clientHeight = getter<Element, number>('Element.clientHeight');

const sizeOf = (width: number, height: number): [number, number] => [Math.max(width | 0, 0), Math.max(height | 0, 0)];

const recordsWhere = (test: (record: ElementRecord) => boolean): ElementRecord[] =>
  Array.from(placedRecords.values()).filter(test);

const idsWhere = (test: (element: Element) => boolean): number[] =>
  recordsWhere(({ element }) => test(element)).map(({ id }) => id);

/** Works across origins, and does not rely on `length`, which a page can replace. */
function indexIn(parent: Window, child: Window | null): number {
  try {
    for (let i = 0; parent[i]; i++) if (parent[i] === child) return i;
  } catch {
    // A cross-origin window throws past its last frame.
  }
  return -1;
}

function pathFromTop(): number[] {
  const path: number[] = [];
  for (let view: Window = window; view !== top && path.length < 100; view = view.parent) {
    path.unshift(indexIn(view.parent, view));
  }
  return path;
}

function timeOriginOf(view: Window | null): number | null {
  try {
    return view?.performance.timeOrigin ?? null;
  } catch {
    return null;
  }
}

function absoluteSource(element: Element): string {
  const source = getAttribute(element, 'src') ?? '';
  return (source && URL.parse(source, document.baseURI)?.href) || source;
}

export function answerTreeCalls(): void {
  answer('matchSelector', ({ selector }) => {
    try {
      matches(hook.channel, selector);
    } catch {
      return null;
    }
    return idsWhere((element) => matches(element, selector));
  });

  answer('matchAttribute', ({ text }) => {
    const wanted = text.toLowerCase();
    const hasText = (element: Element, name: string): boolean =>
      `${name}\n${getAttribute(element, name)}`.toLowerCase().includes(wanted);
    return idsWhere((element) => getAttributeNames(element).some((name) => hasText(element, name)));
  });

  answer('locateFrames', () => ({
    path: pathFromTop(),
    name: typeof window.name === 'string' ? window.name : '',
    size: sizeOf(innerWidth, innerHeight),
    children: recordsWhere(({ element }) => /^i?frame$/.test(localName(element))).map(({ id, element }) => {
      const view = localName(element) === 'iframe' ? iframeWindow(element) : frameWindow(element);
      return {
        element: id,
        index: indexIn(window, view),
        timeOrigin: timeOriginOf(view),
        src: absoluteSource(element),
        name: getAttribute(element, 'name') ?? '',
        size: sizeOf(clientWidth(element), clientHeight(element)),
      };
    }),
  }));
}
