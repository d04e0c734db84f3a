import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { manualPages } from '../../scripts/rules/manual.ts';
import { readRules, readText } from '../../scripts/rules/read-rules.ts';
import { helpBlocks } from '../../src/panel/findings/help-blocks.ts';

const RULES = readRules();

test('the manual is as the rules say: `npm run manual` writes it', async () => {
  for (const [path, text] of await manualPages()) expect(readText(path), path).toBe(text);
});

test('every released rule id is still there', () => {
  // prettier-ignore
  const released = [
    'constructor-threw', 'constructor-changed-host', 'callback-threw', 'children-not-parsed', 'rendered-before-connected',
    'shadowed-accessor', 'late-callback', 'unobserved-attribute', 'stringified-attribute', 'update-loop',
    'duplicated-on-reconnect', 'leaked-listener', 'unslotted-content', 'empty-template', 'trapped-event', 'never-defined',
    'definition-failed', 'builtin-misuse',
  ];
  expect(RULES.map(({ meta }) => meta.id)).toEqual(expect.arrayContaining(released));
});

for (const { path, meta, help } of RULES) {
  test(`${meta.id} has help with an example, its reason and its fix, and two pages of each kind`, async () => {
    const starts = helpBlocks(help).map(({ isCode, text }) => (isCode ? 'code' : text.slice(0, 4)));
    expect(starts.slice(1, 4)).toEqual(['code', 'Why:', 'Fix:']);
    const { examples } = await import(resolve(path, 'examples.ts'));
    const mistakes = meta.severity === 'info' ? examples.doubtful : examples.failing;
    expect(Object.keys(mistakes).length).toBeGreaterThanOrEqual(2);
    expect(Object.keys(examples.correct).length).toBeGreaterThanOrEqual(2);
  });
}
