import { LIMITS } from '../../protocol/limits.ts';
import { SafeMap, slice } from '../ground/natives.ts';

/** The strings of one batch, each once. Index 0 is the empty string. */
export class StringTable {
  readonly texts = [''];
  /** The sum of their lengths. */
  characters = 0;
  readonly #indices = new SafeMap<string, number>();

  indexOf(whole: string): number {
    if (!whole) return 0;
    const text = whole.length > LIMITS.textLength ? `${slice(whole, 0, LIMITS.textLength - 1)}…` : whole;
    let index = this.#indices.get(text);
    if (index === undefined) {
      index = this.texts.length;
      this.texts[index] = text;
      this.#indices.set(text, index);
      this.characters += text.length;
    }
    return index;
  }
}
