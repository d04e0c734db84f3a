// The build puts these in the place of the globals of the same names, in all of the standalone script.

type Clock = Pick<
  Window,
  'setTimeout' | 'clearTimeout' | 'setInterval' | 'clearInterval' | 'requestAnimationFrame' | 'performance'
>;

/** Playwright's fake clock may have come first. It keeps the real one here. */
const real: Clock = (globalThis as { __pwClock?: { builtins?: Clock } }).__pwClock?.builtins ?? globalThis;

export const setTimeout = real.setTimeout.bind(globalThis);
export const clearTimeout = real.clearTimeout.bind(globalThis);
export const setInterval = real.setInterval.bind(globalThis);
export const clearInterval = real.clearInterval.bind(globalThis);
export const requestAnimationFrame = real.requestAnimationFrame.bind(globalThis);
export const performance = real.performance;
/** A test may mock it, and count the calls. */
export const fetch = globalThis.fetch.bind(globalThis);
