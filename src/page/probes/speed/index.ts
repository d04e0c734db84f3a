export * from './forced-layout.ts';
export * from './wasted-renders.ts';
export { type Pass, passOf } from './passes.ts';
