declare module 'virtual:agent' {
  /** The function that the hook calls with itself. */
  const agent: unknown;
  export default agent;
}

declare module 'virtual:init-script' {
  /** `src/testing/playwright/in-page.ts`, built. */
  const source: string;
  export default source;
}
