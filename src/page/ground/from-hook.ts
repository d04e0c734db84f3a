/** The agent was there before the page's first script. */
export const fromLoad = hook.options.fromLoad;

/** Runs work inside one of the page's calls with JavaScript's original built-ins. That costs tens of microseconds. */
export const withBuiltIns = <Result>(work: () => Result): Result => hook.withBuiltIns(true, work);

export const { Float64Array } = hook.globals;
