import { useEffect, useState } from 'preact/hooks';
import { sessionState } from '../state.ts';
import { routeTo, throughDoor } from './door.ts';
import { reportingFailure } from './outcome.tsx';

/**
 * Shows a value of the page in the browser's own tools: a node in Elements, a function or class in Sources. `register`
 * makes a call whose handler passes the ticket to `offerToDevtools`. A failure is shown to the user; this never rejects.
 */
export function inspectValue(document: number, register: (ticket: string) => Promise<unknown>): Promise<void> {
  return reportingFailure(async () => {
    const route = await routeTo(document);
    if (route.hidesInspect) throw new Error("The page has a global named 'inspect', which hides DevTools' own.");
    if (await throughDoor(route, { register, use: '(inspect(value), true)' })) return;
    const [frameUrl] = route.frameUrls;
    throw new Error(frameUrl ? 'DevTools finds frames by URL, and could not single out this one.' : 'It is gone.');
  });
}

const obstacles = new Map<number, Promise<string | undefined>>();

/** Why `inspectValue` cannot work in this document, for a control's tooltip; undefined if it can. */
export function useInspectObstacle(document: number): string | undefined {
  const [obstacle, setObstacle] = useState<string>();
  useEffect(() => {
    let current = true;
    // The many links of one render share one answer.
    const answer =
      obstacles.get(document) ??
      routeTo(document)
        .then(
          () => undefined,
          (error: Error) => error.message,
        )
        .finally(() => obstacles.delete(document));
    obstacles.set(document, answer);
    void answer.then((reason) => current && setObstacle(reason));
    return () => void (current = false);
  }, [document, sessionState.value]);
  return obstacle;
}
