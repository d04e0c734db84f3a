import type { FrameLink } from './frame-link.ts';
import type { SessionState } from './session-state.ts';

export const TICK_MS = 1000;
/** A page that was not armed announces itself when it has loaded, which it may never do. */
const TICKS_TO_ATTACH = 2;
const TICKS_TO_STALL = 5;

/** Tells, tick by tick, what the session is waiting for in vain. */
export class Liveness {
  /** No top document has come for some seconds, and no state says why. */
  stalled = false;
  /** The URL of a subframe that leaves a question unanswered. */
  silentFrame: string | null = null;
  #ticksWithoutPage = 0;

  get shouldAttach(): boolean {
    return this.#ticksWithoutPage === TICKS_TO_ATTACH;
  }

  tick(state: SessionState, links: ReadonlyMap<number, FrameLink>): void {
    for (const link of links.values()) link.ping();
    this.#ticksWithoutPage++;
    this.update(state, links);
  }

  update(state: SessionState, links: ReadonlyMap<number, FrameLink>): void {
    const lacksPage = state === 'connecting' || (state === 'connected' && !links.has(0));
    if (!lacksPage) this.#ticksWithoutPage = 0;
    this.stalled = this.#ticksWithoutPage >= TICKS_TO_STALL;
    const silent = [...links.values()].find(({ isSilent, document }) => isSilent && document.frameId !== 0);
    this.silentFrame = silent?.document.url ?? null;
  }
}
