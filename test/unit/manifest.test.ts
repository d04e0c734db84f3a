import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { choicesOf } from '../../src/model/manifest/choices.ts';
import {
  addManifest,
  docsOfTag,
  entryOf,
  MANIFESTS_SETTING,
  manifestsSchema,
} from '../../src/model/manifest/manifest.ts';
import { readManifest } from '../../src/model/manifest/read-manifest.ts';
import { SavedSettings } from '../../src/panel/saved-settings.ts';
import version1 from '../fixtures/files/manifests-v1.json' with { type: 'json' };

const SAMPLE = readFileSync('test/fixtures/files/custom-elements.json', 'utf8');
const read = (content) => readManifest(new Blob([content]), 'custom-elements.json');
const withDeclarations = (...declarations) => JSON.stringify({ modules: [{ path: 'a.js', declarations }] });

test('follows inheritance and definitions, and skips incomplete entries', async () => {
  const { elements, skipped } = await read(SAMPLE);
  expect(skipped).toBe(3);
  expect(elements).toEqual([
    {
      tag: 'x-stepper',
      description: 'Counts up and down.',
      attributes: [{ name: 'stepsize', property: 'step', deprecated: 'Use the property.' }],
      properties: [
        { name: 'size', type: "'small' | 'large'", default: "'small'", description: 'Größe: how large it is.' },
        { name: 'step', deprecated: '' },
      ],
      methods: [{ name: 'stepUp', type: '(times?: number): void' }],
      events: [{ name: 'change', type: 'CustomEvent<number>', description: 'After a step.' }],
      slots: [{ name: '', description: 'The label.' }],
      parts: [{ name: 'button' }],
      cssProperties: [{ name: '--gap', type: '<length>', default: '4px' }],
      cssStates: [{ name: 'at-end' }],
    },
  ]);
});

test('version 1 of the saved form loads', async () => {
  const settings = new SavedSettings(() => {});
  settings.load(version1);
  expect(settings.get(MANIFESTS_SETTING, manifestsSchema, [], 'https://example.com').value).toEqual([
    await read(SAMPLE),
  ]);
});

test.each([
  ['a BOM', `\uFEFF${SAMPLE}`],
  ['CRLF', SAMPLE.replaceAll('\n', '\r\n').replaceAll('\\n', '\\r\\n')],
  ['UTF-16LE', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(SAMPLE, 'utf16le').swap16()],
])('a file with %s loads like a clean one', async (_, content) => {
  expect(await read(content)).toEqual(await read(SAMPLE));
});

test.each([
  ['is empty', ' '],
  ['HTML', '<!doctype html>'],
  ['not valid JSON', SAMPLE.slice(0, 100)],
  ['Save it as UTF-8', Buffer.from(SAMPLE, 'latin1')],
  ['no list of "modules"', '[]'],
  ['lists "tags"', '{"version": "experimental", "tags": []}'],
  ['Its manifest is dist/cem.json', '{"customElements": "dist/cem.json"}'],
  ['no declaration has a tag name', withDeclarations({ name: 'A' })],
])('names the cause: %s', async (message, content) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('ends a cycle of classes, and refuses what inheritance makes too large', async () => {
  const cycle = withDeclarations(
    { name: 'A', tagName: 'x-a', superclass: { name: 'B' } },
    { name: 'B', superclass: { name: 'A' }, events: [{ name: 'b' }] },
  );
  expect((await read(cycle)).elements[0].events).toEqual([{ name: 'b' }]);
  const events = Array.from({ length: 100 }, (_, i) => ({ name: `e${i}`, description: 'x'.repeat(1000) }));
  const heirs = Array.from({ length: 100 }, (_, i) => ({ tagName: `x-${i}`, superclass: { name: 'A' } }));
  await expect(read(withDeclarations({ name: 'A', events }, ...heirs))).rejects.toThrow('too large to keep');
});

test('a value of any kind, anywhere in a declaration, costs at most its own entry', async () => {
  const keys = fc.constantFrom('name', 'type', 'default', 'deprecated', 'parameters', 'return', 'kind', 'superclass');
  const junk = fc.dictionary(keys, fc.jsonValue({ maxDepth: 2 }));
  const survives = fc.asyncProperty(junk, fc.oneof(junk, fc.jsonValue()), async (fields, member) => {
    const manifest = await read(withDeclarations({ ...fields, tagName: 'x-a', members: [member, { name: 'kept' }] }));
    expect(v.is(manifestsSchema, [manifest])).toBe(true);
    expect(entryOf(manifest.elements[0], 'properties', 'kept')).toEqual({ name: 'kept' });
  });
  await fc.assert(survives, { seed: 1, numRuns: 200 });
});

test("reads Shoelace's manifest into a fraction of its size", async () => {
  const file = readFileSync('node_modules/@shoelace-style/shoelace/dist/custom-elements.json');
  const manifest = await read(file);
  const variant = entryOf(docsOfTag([manifest], 'sl-button'), 'attributes', 'variant');
  expect([manifest.elements.length, manifest.skipped]).toEqual([58, 0]);
  expect(variant).toMatchObject({ default: "'default'", property: 'variant' });
  expect(choicesOf(variant.type)).toHaveLength(7);
  expect(JSON.stringify(manifest).length).toBeLessThan(file.length / 2);
});

test('a newer manifest takes over only the tags that it describes', async () => {
  const of = (description, ...tags) => read(withDeclarations(...tags.map((tagName) => ({ tagName, description }))));
  const both = addManifest([await of('old', 'x-a', 'x-b')], await of('new', 'x-b'));
  expect(['x-a', 'x-b'].map((tag) => docsOfTag(both, tag).description)).toEqual(['old', 'new']);
  expect(addManifest(both, await of('newest', 'x-a', 'x-b'))).toHaveLength(1);
});

test('only a union of literals gives choices', () => {
  expect(choicesOf(`'a|b' | 1 | undefined`)).toEqual([
    { type: 'string', text: 'a|b' },
    { type: 'number', text: '1' },
    { type: 'undefined' },
  ]);
  for (const type of [undefined, 'string', "'a'", "'a' | string", "'a' | 'b'[]", '[] | null'])
    expect(choicesOf(type)).toBeNull();
});
