declare module 'virtual:agent' {
  /** The function that the hook calls with itself. */
  const agent: (hook: unknown) => void;
  export default agent;
}

declare module 'virtual:init-script' {
  /** `src/testing/playwright/in-page.ts`, built. */
  const source: string;
  export default source;
}
