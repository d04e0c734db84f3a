import { statSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { startSite } from '../test/support/site.ts';
import { attachRows } from './attach.ts';
import { closedRows } from './closed.ts';
import { figureRows } from './figures.ts';
import { idleRows } from './idle.ts';
import { insertionRows } from './insertion.ts';
import { measureModel } from './model.ts';
import { recordingRows } from './recording.ts';
import { formatRow, HEADER, type Row } from './report.ts';
import { scaleRows } from './scale.ts';
import { treeSearchRow } from './tree-search.ts';
import { WORKLOADS } from './workloads.ts';

// Usage: npm run bench -- [--rounds N] [--only WORKLOAD] [GROUP...]

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '11' }, only: { type: 'string', default: '' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
/** For the groups whose rounds are long. */
const fewRounds = Math.ceil(rounds / 2);
const workloads = WORKLOADS.filter(({ name }) => name.toLowerCase().includes(values.only.toLowerCase()));
const site = await startSite();

async function* modelRows(): AsyncGenerator<Row> {
  const size = ['content', 'hook'].reduce(
    (sum, name) => sum + statSync(`dist/chrome/extension/${name}.iife.js`).size,
    0,
  );
  yield { name: 'scripts in every frame while dormant', samples: [size], unit: ' bytes', target: 10_000 };
  yield treeSearchRow(rounds);
  for (const { name, target, ...row } of await measureModel()) {
    if ('value' in row) yield { name, target, samples: [row.value], unit: ' bytes' };
    else yield { name: `${name}: 1,000,000 events against 100,000`, target, samples: [row.ratio], unit: 'x' };
  }
}

const GROUPS: Record<string, () => AsyncGenerator<Row>> = {
  closed: () => closedRows('chrome', site, rounds, workloads),
  recording: () => recordingRows('chrome', site, rounds, workloads, 'elements'),
  'recording-console': () => recordingRows('chrome', site, rounds, workloads, 'console'),
  figures: () => figureRows(site, rounds),
  idle: () => idleRows(site, fewRounds),
  attach: () => attachRows(site, fewRounds),
  scale: () => scaleRows(site, fewRounds),
  insertion: () => insertionRows(site, rounds, 'elements'),
  'insertion-console': () => insertionRows(site, rounds, 'console'),
  model: modelRows,
  'firefox-closed': () => closedRows('firefox', site, fewRounds, workloads),
  'firefox-recording': () => recordingRows('firefox', site, fewRounds, workloads, 'elements'),
};

try {
  const unknown = positionals.find((group) => !(group in GROUPS));
  if (unknown) throw new Error(`No group "${unknown}". The groups are: ${Object.keys(GROUPS).join(', ')}.`);
  if (!workloads.length) throw new Error(`No workload's name has "${values.only}" in it.`);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1.');
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${rounds} rounds`);
  for (const group of positionals.length ? positionals : Object.keys(GROUPS)) {
    console.log(`\n${group}\n\n${HEADER}`);
    for await (const row of GROUPS[group]!()) console.log(formatRow(row));
  }
} finally {
  site.close();
}
