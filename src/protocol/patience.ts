/**
 * Chrome holds a script for a site that the extension has no access to until the user grants it, and withholds that
 * tab's URL. So if the URL is missing and a script has not run after this long, access is taken to be the cause.
 */
export const ACCESS_WAIT_MS = 1000;

/** How long a frame that is paused or busy may keep the rest of its page waiting. */
export const FRAMES_WAIT_MS = 3000;

/** Says whether the work ended in time, well or badly. The work goes on either way. */
export function settlesWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(settled, settled);
  });
}
