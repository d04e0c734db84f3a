/**
 * Whole numbers as compact text, because extension ports carry only JSON. A number is written in base 32, least
 * significant digit first, with its sign in the lowest bit. Last digits have characters of their own, and no
 * character needs escaping.
 */
const LAST_DIGIT = 0x30;
const MORE_DIGITS = 0x5d;
const MAX_DIGITS = 10;

/** The one character of the number 0. */
export const ZERO = LAST_DIGIT;

/** The most bytes that `writeNumber` takes. */
export const MAX_NUMBER_LENGTH = MAX_DIGITS;

/** Writes a whole number of magnitude below 2^49 at `offset`, and returns the offset after it. */
export function writeNumber(bytes: Uint8Array, offset: number, value: number): number {
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  let end = offset;
  while (rest >= 32) {
    const digit = rest & 31;
    bytes[end++] = MORE_DIGITS + digit;
    rest = (rest - digit) / 32;
  }
  bytes[end++] = LAST_DIGIT + rest;
  return end;
}

export function unpackNumbers(text: string): Float64Array {
  const values = new Float64Array(text.length);
  let count = 0;
  let value = 0;
  let scale = 1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= MORE_DIGITS && code < MORE_DIGITS + 32 && scale < 32 ** (MAX_DIGITS - 1)) {
      value += (code - MORE_DIGITS) * scale;
      scale *= 32;
    } else if (code >= LAST_DIGIT && code < LAST_DIGIT + 32) {
      value += (code - LAST_DIGIT) * scale;
      values[count++] = value % 2 ? -(value + 1) / 2 : value / 2;
      value = 0;
      scale = 1;
    } else {
      throw new Error(`character ${i} is no digit`);
    }
  }
  if (scale !== 1) throw new Error('the last number is cut off');
  return values.subarray(0, count);
}

/** Turns one field of each row into its step from the row before, which is shorter to write. */
export function toSteps(rows: Float64Array, length: number, width: number, field: number): void {
  for (let i = length - width + field; i >= width; i -= width) rows[i]! -= rows[i - width]!;
}

export function fromSteps(rows: Float64Array, width: number, field: number): void {
  for (let i = width + field; i < rows.length; i += width) rows[i]! += rows[i - width]!;
}
