import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { choicesOf } from '../../src/model/manifest/choices.ts';
import {
  addManifest,
  declaredSlots,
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

const readPackage = (path) => read(readFileSync(`node_modules/${path}/custom-elements.json`));
const namesOf = (entries) => entries.map(({ name }) => name);

test("the default slot is found under UI5's and Material's names for it", async () => {
  const button = docsOfTag([await readPackage('@ui5/webcomponents/dist')], 'ui5-button');
  expect(namesOf(button.slots)).toEqual(['badge', '']);
  expect(namesOf(declaredSlots(button, ['badge', 'default']))).toEqual(['badge', 'default']);
  const material = await readPackage('@material/web');
  expect(material.elements.flatMap(({ slots }) => namesOf(slots))).not.toContain('-');

  const saved = { slots: [{ name: 'default' }] };
  expect(namesOf(declaredSlots(saved, ['']))).toEqual(['']);
  const both = await read(withDeclarations({ tagName: 'x-a', slots: [{ name: 'default' }, {}] }));
  expect(namesOf(declaredSlots(both.elements[0], ['']))).toEqual(['default', '']);
});

test("media-chrome's unions give choices, and its private members are left out", async () => {
  const manifest = await readPackage('media-chrome/dist');
  const { type } = entryOf(docsOfTag([manifest], 'media-tooltip'), 'attributes', 'placement');
  expect(choicesOf(type).map(({ text }) => text)).toEqual(['top', 'right', 'bottom', 'left', 'none']);
  const members = manifest.elements.flatMap(({ properties, methods }) => namesOf([...properties, ...methods]));
  expect(members).toContain('placement');
  expect(members.filter((name) => name.startsWith('#'))).toEqual([]);
});

test('only public members are listed, and no attribute of a private one', async () => {
  const members = ['public', 'protected', 'private'].map((privacy) => ({ name: privacy, privacy }));
  const attributes = members.map(({ name }) => ({ name, fieldName: name }));
  const [docs] = (await read(withDeclarations({ tagName: 'x-a', members, attributes }))).elements;
  expect([docs.properties, docs.attributes].map(namesOf)).toEqual([['public'], ['public', 'protected']]);
  const dialog = docsOfTag([await readPackage('@shoelace-style/shoelace/dist')], 'sl-dialog');
  expect(namesOf(dialog.methods)).toContain('show');
  expect(namesOf(dialog.methods)).not.toContain('requestClose');
});

test('the last mixin is the outermost, and overrides the others', async () => {
  const declaring = (name) => ({ name, members: [{ name: 'size', description: name }] });
  const element = { tagName: 'x-a', superclass: { name: 'Base' }, mixins: [{ name: 'Inner' }, { name: 'Outer' }] };
  const { elements } = await read(withDeclarations(element, ...['Base', 'Inner', 'Outer'].map(declaring)));
  expect(elements[0].properties).toEqual([{ name: 'size', description: 'Outer' }]);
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
  expect(choicesOf(`('(a)'|'') | null`)).toEqual(choicesOf(`'(a)' | '' | null`));
  expect(choicesOf(`('(a)'|'')`)[0].text).toBe('(a)');
  for (const type of [
    "('a' | 'b')[]",
    "(() => 'a') | null",
    undefined,
    'string',
    "'a'",
    "'a' | string",
    "'a' | 'b'[]",
    '[] | null',
  ])
    expect(choicesOf(type)).toBeNull();
});
