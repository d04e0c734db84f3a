import type { Adapter } from './adapter.ts';
import { lit } from './lit.ts';

/** The first that matches a definition serves it. */
export const ADAPTERS: Adapter[] = [lit];
