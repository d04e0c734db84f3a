import { MAX_NUMBER_LENGTH, writeNumber, ZERO } from '../../protocol/numbers.ts';

const { TextDecoder, Uint8Array } = hook.globals;
const PIECE_BYTES = 1 << 16;
const buffer = new ArrayBuffer(PIECE_BYTES + MAX_NUMBER_LENGTH);
const bytes = new Uint8Array(buffer);
const decoder = new TextDecoder();
const decode = decoder.decode.bind(decoder);

/** The first `count` values as the protocol's text, through one small buffer. */
export function pack(values: ArrayLike<number>, count: number): string {
  let text = '';
  for (let i = 0; i < count;) {
    let length = 0;
    while (i < count && length < PIECE_BYTES) {
      const value = values[i++]!;
      // Most fields are empty, and this code often runs before the engine has optimized it.
      if (value === 0) bytes[length++] = ZERO;
      else length = writeNumber(bytes, length, value);
    }
    text += decode(new Uint8Array(buffer, 0, length));
  }
  return text;
}
