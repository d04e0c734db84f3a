import type { Literal } from '../../protocol/calls/inspect.ts';
import { parseLiterals } from '../literal.ts';

/** The members of a type such as `'small' | 'large' | undefined`; null for any other type. */
export function choicesOf(type: string | undefined): Literal[] | null {
  try {
    const choices = parseLiterals(type ?? '', /\|/y);
    const arePlain = choices.every((choice) => !['array', 'object', 'date'].includes(choice.type));
    return choices.length > 1 && arePlain ? choices : null;
  } catch {
    return null;
  }
}
