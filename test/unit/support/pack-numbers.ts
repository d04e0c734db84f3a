import { MAX_NUMBER_LENGTH, writeNumber } from '../../../src/protocol/numbers.ts';

export function packNumbers(values: readonly number[]): string {
  const bytes = new Uint8Array(values.length * MAX_NUMBER_LENGTH);
  const length = values.reduce((offset, value) => writeNumber(bytes, offset, value), 0);
  return new TextDecoder().decode(bytes.subarray(0, length));
}
