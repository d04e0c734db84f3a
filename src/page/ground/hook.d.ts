/** The build wraps the agent in a function, which the hook calls with itself: see scripts/injected-scripts.ts. */
declare const hook: import('../hook/types.ts').Hook;
