/** By hand: the first use of `Intl` takes longer than the rest of the panel's start. */
const grouped = (count: number): string => String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+\b)/g, ',');

/** `12,345`, or with a noun `1 element` and `2 elements`. */
export function formatCount(count: number, noun?: string, plural = `${noun}s`): string {
  return noun ? `${grouped(count)} ${count === 1 ? noun : plural}` : grouped(count);
}
