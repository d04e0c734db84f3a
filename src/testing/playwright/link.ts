import type { DocumentInfo } from '../../protocol/ports.ts';

// What the script in the page and the recorder in Node agree on.

/** The exposed binding. Its arguments are a `Call`. */
export const BINDING = '__ceDevtools';

/** The property of `document` that holds a `CatchUp`. */
export const CATCH_UP = 'ce-devtools:catch-up';

/** Has the agent send all that it holds, and resolves once Node has taken it in. */
export type CatchUp = () => Promise<unknown>;

export type Call =
  | [type: 'open', token: string, document: DocumentInfo]
  | [type: 'data', token: string, json: string]
  | [type: 'close' | 'caught-up', token: string];
