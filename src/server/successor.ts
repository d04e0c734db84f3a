import type { Page } from './page.ts';

export type Candidate = Pick<Page, 'origin' | 'userAgent' | 'since' | 'isNew' | 'isEmbedded'>;
export type Lost = Pick<Page, 'origin' | 'userAgent' | 'heardAt' | 'hasLeft'>;

/** How long a page that has left, or a panel, gets to come back. */
export const GRACE_MS = 4000;

/**
 * The page that a panel shows when its own is not there. A page writes nothing to its storage, so a reload is known
 * only by its signs: a new document of the same origin and browser. Among other pages, the user chooses.
 */
export function successor<Found extends Candidate>(
  pages: Found[],
  lost: Lost | undefined,
  now: number,
): Found | undefined {
  const outer = pages.filter(({ isEmbedded }) => !isEmbedded);
  const only = [pages, outer].find(({ length }) => length === 1)?.[0];
  if (!lost) return only;
  const newcomers = pages.filter(({ isNew, since }) => isNew && since >= lost.heardAt);
  const reloaded = newcomers.find(({ origin, userAgent }) => origin === lost.origin && userAgent === lost.userAgent);
  if (reloaded) return reloaded;
  // One that went without a word may be asleep, and keeps its panel from the pages that were there beside it.
  const isGivenUp = lost.hasLeft && now - lost.heardAt > GRACE_MS;
  return isGivenUp || (only && newcomers.includes(only)) ? only : undefined;
}
