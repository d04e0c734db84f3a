import { isSlip, nearestName, squash } from '../../kit.ts';

/** How sure it is that `name` was meant to be `meant`. */
export function likeness(name: string, meant: string): 'same' | 'near' | undefined {
  if (name === meant) return undefined;
  if (squash(name) === squash(meant)) return 'same';
  const isNear =
    meant.length > 12 ? nearestName(name, [meant]) && Math.abs(name.length - meant.length) < 3 : isSlip(name, meant);
  return isNear ? 'near' : undefined;
}
