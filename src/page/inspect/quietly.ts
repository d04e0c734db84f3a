import { unrecorded } from '../record/spans.ts';

/** For our own reading, which can run the traps of the page's proxies: nothing in it becomes an event. */
export const quietly = <Result>(work: () => Result): Result => unrecorded(() => hook.withBuiltIns(true, work));
