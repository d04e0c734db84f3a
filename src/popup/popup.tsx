import { type ComponentChildren, render, type VNode } from 'preact';
import { formatCount } from '../model/format-count.ts';
import { countCustomElements, type NameCount, type Tally } from './count.ts';
import './popup.css';

const NAMES_SHOWN = 5;
const SHORTCUT = navigator.userAgent.includes('Mac') ? '⌥⌘I' : 'F12';

function Counts({ names }: { names: NameCount[] }): VNode {
  if (names.length === 0) return <p class="headline">No custom elements on this page</p>;
  const sum = (key: 'count' | 'notDefined'): number => names.reduce((total, entry) => total + entry[key], 0);
  return (
    <>
      <p class="headline">{formatCount(sum('count'), 'custom element')} on this page</p>
      {sum('notDefined') > 0 && <p class="warning">{formatCount(sum('notDefined'))} not defined</p>}
      <ul>
        {names.slice(0, NAMES_SHOWN).map(({ name, count }) => (
          <li key={name}>
            <code>{`<${name}>`}</code> {formatCount(count)}
          </li>
        ))}
      </ul>
      {names.length > NAMES_SHOWN && <p class="muted">and {formatCount(names.length - NAMES_SHOWN, 'more name')}</p>}
    </>
  );
}

const OBSTACLES = {
  'no-access': {
    headline: 'This page cannot be inspected',
    reason: 'The browser keeps extensions out of it, or this one has no access to the site.',
  },
  busy: { headline: 'This page does not answer', reason: 'It is paused at a breakpoint, or busy.' },
};

function Outcome({ tally }: { tally: Tally }): VNode {
  if (typeof tally === 'string') {
    return (
      <>
        <p class="headline">{OBSTACLES[tally].headline}</p>
        <p class="muted">{OBSTACLES[tally].reason}</p>
      </>
    );
  }
  return (
    <>
      <Counts names={tally.names} />
      {tally.lacksFrames && <p class="muted">Frames are not counted yet: one is paused or busy.</p>}
    </>
  );
}

function Popup({ children }: { children: ComponentChildren }): VNode {
  return (
    <main>
      <h1>
        <img src="/icons/icon.svg" alt="" width="16" height="16" /> Custom Elements DevTools
      </h1>
      <div role="status">{children}</div>
      <p class="directions">
        Press <kbd>{SHORTCUT}</kbd> to open DevTools, then choose the <b>Custom Elements</b> tab. It may be under{' '}
        <b>»</b>.
      </p>
    </main>
  );
}

export async function startPopup(container: HTMLElement): Promise<void> {
  const show = (content: VNode): void => render(<Popup>{content}</Popup>, container);
  show(<p class="headline">Counting…</p>);
  await countCustomElements((tally) => show(<Outcome tally={tally} />));
}
