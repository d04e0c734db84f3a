import { useEffect, useState } from 'preact/hooks';
import type { ElementRef } from '../../model/element-ref.ts';
import { Emitter } from '../../model/emitter.ts';
import type { CallArgs, CallName, CallResult } from '../../protocol/calls/index.ts';
import { session } from '../state.ts';

// Plain fields and nested values change unseen, so what is on screen is asked for again and again.

const SHORTEST_REST_MS = 400;
const LONGEST_REST_MS = 5000;
/** A question rests this many times as long as its answer took, so that a costly one is asked less often. */
const REST_FACTOR = 10;

type Question<Name extends CallName> = Omit<CallArgs<Name>, 'element'>;

const acted = new Emitter();
const queues = new Map<number, Promise<void>>();

const callAbout = <Name extends CallName>(
  { document, element }: ElementRef,
  name: Name,
  args: Question<Name>,
): Promise<CallResult<Name>> => session.call(document, name, { ...args, element } as CallArgs<Name>);

/** For what the user does. All that is on screen is read again at once. */
export async function act<Name extends CallName>(
  element: ElementRef,
  name: Name,
  args: Question<Name>,
): Promise<CallResult<Name>> {
  if (session.state === 'paused') throw new Error('The page is paused. Resume it first.');
  try {
    return await callAbout(element, name, args);
  } finally {
    acted.emit();
  }
}

/** One question at a time for each document, so a paused page is left with one at most. `work` must not reject. */
async function inTurn(document: number, work: () => Promise<void>): Promise<void> {
  const turn = (queues.get(document) ?? Promise.resolve()).then(work);
  queues.set(document, turn);
  await turn;
  if (queues.get(document) === turn) queues.delete(document);
}

/** Behind another tool, the panel is hidden, has no size, or gets no animation frames, as the browser chooses. */
async function isOnScreen(): Promise<boolean> {
  await new Promise(requestAnimationFrame);
  return !document.hidden && innerWidth > 0;
}

/** Asks until the returned function is called. `ask` must not reject. */
export function poll(document: number, ask: () => Promise<void>): () => void {
  let stopped = false;
  let isStale = true;
  let tookBefore = 0;
  let wake = (): void => {};
  const unsubscribe = acted.on(() => {
    isStale = true;
    wake();
  });
  void (async () => {
    while (!stopped) {
      let took = 0;
      if (isStale || (await isOnScreen())) {
        await inTurn(document, async () => {
          const start = performance.now();
          isStale = false;
          if (!stopped) await ask();
          took = performance.now() - start;
        });
      }
      // One slow answer says more about the page's own work than about the question.
      const cost = Math.min(took, tookBefore);
      tookBefore = took;
      if (isStale) continue;
      await new Promise<void>((resolve) => {
        wake = resolve;
        setTimeout(resolve, Math.min(Math.max(cost * REST_FACTOR, SHORTEST_REST_MS), LONGEST_REST_MS));
      });
    }
  })();
  return () => {
    stopped = true;
    unsubscribe();
  };
}

export interface Live<Data> {
  /** Undefined until the first answer, and while there is an error. */
  data?: Data;
  error?: string;
}

/** The page's answer, kept up to date while the component is mounted. It renders again only if that changes. */
export function useLive<Name extends CallName>(
  element: ElementRef,
  name: Name,
  args: Question<Name>,
): Live<CallResult<Name>> {
  const [live, setLive] = useState<Live<CallResult<Name>>>({});
  useEffect(() => {
    let last = '';
    return poll(element.document, async () => {
      const next = await callAbout(element, name, args).then(
        (data) => ({ data }),
        (error: Error) => ({ error: error.message }),
      );
      const json = JSON.stringify(next);
      if (json !== last) setLive(next);
      last = json;
    });
  }, [element.document, element.element, name, JSON.stringify(args)]);
  return live;
}
