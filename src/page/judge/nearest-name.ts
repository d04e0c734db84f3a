const LONGEST = 100;

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, replaced, swapped ? rows[i - 2]![j - 2]! + 1 : Infinity);
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The name that was probably meant, if one is near enough to be a slip. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  if (!name || name.length > LONGEST) return undefined;
  let nearest: string | undefined;
  let toBeat = Math.min(3, Math.ceil(name.length / 4)) + 1;
  for (const other of names) {
    if (!other || other === name || Math.abs(other.length - name.length) >= toBeat) continue;
    const distance = editDistance(name.toLowerCase(), other.toLowerCase());
    if (distance < toBeat) [nearest, toBeat] = [other, distance];
  }
  return nearest;
}

/** One letter added, dropped or changed, or two swapped, in a name long enough for that to be no other word. */
export const isSlip = (name: string, meant: string): boolean =>
  name !== meant &&
  meant.length >= 6 &&
  Math.abs(name.length - meant.length) <= 1 &&
  name.length <= LONGEST &&
  editDistance(name, meant) === 1;
