import { fileURLToPath } from 'node:url';

/** The package's root, from this file and from its bundle in dist/cli alike. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
