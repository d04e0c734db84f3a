const counts = new Intl.NumberFormat('en');

/** `12,345`, or with a noun `1 element` and `2 elements`. */
export function formatCount(count: number, noun?: string, plural = `${noun}s`): string {
  return noun ? `${counts.format(count)} ${count === 1 ? noun : plural}` : counts.format(count);
}
