import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { addToBaseline, readBaseline } from '../../src/report/baseline-file.ts';
import { Baseline } from '../../src/report/baseline.ts';

const folder = mkdtempSync(join(tmpdir(), 'ce-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SAVED = readFileSync('test/fixtures/files/baseline-v1.json', 'utf8');
const KNOWN = [
  { rule: 'never-defined', tag: 'x-größe', message: 'Reworded' },
  { rule: 'stringified-attribute', tag: 'todo-row', subject: 'item' },
];
const NEW = [
  { rule: 'stringified-attribute', tag: 'todo-row', subject: 'other' },
  { rule: 'stringified-attribute', tag: 'x-größe' },
];
const read = (content) => Baseline.fromFile(new Blob([content]));

test.each([
  ['as released', SAVED],
  ['UTF-8 with a mark and CRLF', `\ufeff${SAVED.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${SAVED}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(SAVED, 'utf16le').swap16()],
])('reads version 1, and keeps its notes: %s', async (_, content) => {
  const baseline = await read(content);
  expect(baseline.unknown([...KNOWN, ...NEW])).toEqual(NEW);
  expect(baseline.text).toBe(SAVED);
});

test.each([
  ['', 'It is empty'],
  [SAVED.slice(0, 90), 'not valid JSON'],
  [SAVED.replace('  "known"', '<<<<<<< HEAD\n  "known"'), 'Line 4 begins a merge conflict'],
  ['{"findings": []}', 'not a baseline'],
  ['null', 'not a baseline'],
  [SAVED.replace('"version": 1', '"version": 2'), 'It has version 2'],
  [SAVED.replace('"todo-row"', '7'), 'damaged at known.1.tag'],
  [Buffer.from(SAVED, 'latin1'), 'Save it as UTF-8'],
])('names the damage, and does not write over it: %#', async (content, cause) => {
  const path = join(folder, 'damaged.json');
  writeFileSync(path, content);
  await expect(addToBaseline(path, [{ ...NEW[0], severity: 'error' }])).rejects.toThrow(cause);
  expect(readFileSync(path)).toEqual(Buffer.from(content));
});

test('knows the errors and warnings that it was given, whatever their order', () => {
  const word = fc.constantFrom('a', 'b', 'a","b', 'é');
  const severity = fc.constantFrom('error', 'warning', 'info');
  const finding = fc.record({ rule: word, tag: word, subject: fc.option(word, { nil: undefined }), severity });
  const textOf = (findings) => {
    const baseline = new Baseline();
    baseline.add(findings);
    return baseline.text;
  };
  const property = fc.property(fc.array(finding), (findings) => {
    const problems = findings.filter(({ severity }) => severity !== 'info');
    expect(textOf(problems.toReversed())).toBe(textOf(findings));
    expect(Baseline.fromJson(JSON.parse(textOf(findings))).unknown(problems)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('loses nothing when many add to it at once', async () => {
  const path = join(folder, 'shared/known.json');
  const findings = Array.from({ length: 12 }, (_, index) => ({ rule: 'r', tag: `x-${index}`, severity: 'error' }));
  await Promise.all(findings.map((finding) => addToBaseline(path, [finding])));
  expect((await readBaseline(path)).unknown(findings)).toEqual([]);
  expect(readdirSync(join(folder, 'shared'))).toEqual(['known.json']);
});
