export interface Row {
  name: string;
  /** One for each round. */
  samples: number[];
  unit: 'x' | '%' | ' ms' | ' bytes' | '';
  /** The most that the median may be. */
  target?: number;
  note?: string;
}

function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const below = sorted[Math.floor(at)]!;
  return below + (sorted[Math.ceil(at)]! - below) * (at % 1);
}

export const median = (values: number[]): number => quantile(values, 0.5);

const rounded = (values: number[]): number => Number(median(values).toPrecision(3));

/** Compares round by round, so that a slow spell of the machine falls on both sides. */
export function ratioRow(name: string, ours: number[], base: number[], target?: number): Row {
  const samples = ours.map((value, round) => value / base[round]!);
  return { name, samples, unit: 'x', target, note: `${rounded(ours)} / ${rounded(base)} ms` };
}

export const HEADER = '| what | median | quartiles | target | medians |\n| --- | --- | --- | --- | --- |';

export function formatRow({ name, samples, unit, target, note = '' }: Row): string {
  const show = (value: number): string => value.toFixed(unit === 'x' || unit === '%' ? 2 : 0);
  const spread = samples.length > 1 ? `${show(quantile(samples, 0.25))}–${show(quantile(samples, 0.75))}` : '';
  const verdict = target === undefined ? '' : `${target}${unit}${median(samples) <= target ? '' : ', **missed**'}`;
  return `| ${name} | ${show(median(samples))}${unit} | ${spread} | ${verdict} | ${note} |`;
}
