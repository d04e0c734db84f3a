import { openAsBlob } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../src/model/decode-text.ts';
import { Profile } from '../../src/model/profile/profile.ts';
import { metadataOf } from '../../src/model/trace/metadata.ts';
import { MAX_TRACE_BYTES, readTrace } from '../../src/model/trace/read-trace.ts';
import { TraceSplitter } from '../../src/model/trace/trace-splitter.ts';
import { writeTrace } from '../../src/model/trace/write-trace.ts';
import { anyBatches, definition, fakeTab, indexesOf, play } from './support/fake-tab.ts';

const textOf = (recording) => [...writeTrace(recording)].join('');
const read = (content) => readTrace(new Blob([content]));
const contentOf = (recording) => ({
  metadata: metadataOf(recording),
  offsets: Array.from(recording.documents.values(), ({ offset }) => offset),
  events: indexesOf(recording).map((event) => ({
    ...recording.events.get(event),
    self: recording.events.self(event),
    parent: recording.events.parent(event),
  })),
});

const sample = play([
  { frame: 1, dropped: 0, events: [{ kind: 'attribute', name: 'é😀', newValue: { type: 'string', text: '"],{\\' } }] },
  { frame: 0, dropped: 1, events: [{ duration: 20 }, { depth: 1, duration: 5 }] },
]);
const SAMPLE = textOf(sample);
const edited = (edit) => {
  const trace = JSON.parse(SAMPLE);
  edit(trace, trace.metadata['ce-devtools']);
  return JSON.stringify(trace);
};

test('a round trip loses nothing', async () => {
  const property = fc.asyncProperty(anyBatches, async (batches) => {
    const recording = play(batches);
    expect(contentOf(await read(textOf(recording)))).toEqual(contentOf(recording));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test('a trace of many pieces loads with progress, and can be cancelled', async () => {
  const { recording, open } = fakeTab();
  open().send(Array.from({ length: 30_000 }, (_, start) => ({ start, name: `€${start}` })));
  const file = new Blob([...writeTrace(recording)]);
  const shares = [];
  const { events } = await readTrace(file, { onProgress: (share) => shares.push(share) });
  expect([...events.snapshot()].every(({ start, name }, i) => start === i && name === `€${i}`)).toBe(true);
  expect([events.length, shares.length > 3, shares.at(-1)]).toEqual([30_000, true, 1]);
  await expect(readTrace(file, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});

test.each([
  ['string', '1', { newValue: '1' }],
  ['number', '1.5', { newValue: 1.5 }],
  ['boolean', 'false', { newValue: false }],
  ['null', '', { newValue: null }],
  ['undefined', '', { newValue: null, newType: 'undefined' }],
  ['number', 'NaN', { newValue: 'NaN', newType: 'number' }],
  ['number', '-0', { newValue: '-0', newType: 'number' }],
  ['object', '{a: 1}', { newValue: '{a: 1}', newType: 'object' }],
])('the %s %j is written as %j', (type, text, expected) => {
  const { recording, open } = fakeTab();
  const event = { kind: 'property', name: 'p', start: 7, duration: 3, newValue: { type, text } };
  open().send([event], { definitions: [definition(1, 'x-a')] });
  const args = { tag: 'x-a', element: 1, definition: 1, name: 'p', ...expected };
  const written = JSON.parse(textOf(recording)).traceEvents.at(-1);
  expect(written).toEqual({ name: 'x-a property', cat: 'property', ph: 'X', ts: 7, dur: 3, pid: 1, tid: 1, args });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
test.each([
  ['a BOM', `\ufeff${SAMPLE}`],
  ['UTF-16LE', utf16(SAMPLE)],
  ['UTF-16LE and a BOM', utf16(`\ufeff${SAMPLE}`)],
  ['UTF-16BE', utf16(SAMPLE).swap16()],
  ['UTF-16BE and a BOM', utf16(`\ufeff${SAMPLE}`).swap16()],
  ['gzip', gzipSync(SAMPLE)],
  ['gzip and UTF-16', gzipSync(utf16(`\ufeff${SAMPLE}`))],
  ['indentation', `\r\n ${JSON.stringify(JSON.parse(SAMPLE), null, '\t').replaceAll('\n', '\r\n')}`],
  ['its metadata first', JSON.stringify({ metadata: null, ...JSON.parse(SAMPLE) })],
  ['members that we do not know', edited((trace) => (trace.more = [{ traceEvents: [1] }]))],
])('a file with %s loads alike', async (_, content) => {
  expect(contentOf(await read(content))).toEqual(contentOf(sample));
});

test.each([
  ['nothing', ' ', /is empty/],
  ['HTML', '<!doctype html>', /not a trace/],
  ['other JSON', '{"a": 1}', /JSON, but not a trace/],
  ["Chrome's trace", '{"traceEvents": [{"ph": "B", "cat": "v8"}], "metadata": {}}', /another tool/],
  ['a bare list of events', '[{"ph": "B"}]', /another tool/],
  ['half a trace', SAMPLE.slice(0, 700), /truncated/],
  ['half a character', utf16(SAMPLE).subarray(0, 701), /truncated/],
  ['Windows-1252', Buffer.from(SAMPLE.replace('😀', ''), 'latin1'), /not valid UTF-8/],
  ['half a gzip', gzipSync(SAMPLE).subarray(0, 200), /gzipped.*truncated/],
  ['text after the end', `${SAMPLE}x`, /not valid JSON/],
  [
    'a newer version',
    edited((trace, ours) => ((ours.version = 2), (trace.traceEvents = [{}]))),
    /newer format version 2/,
  ],
  ['no events', edited((trace) => delete trace.traceEvents), /no "traceEvents"/],
  ['a bad time', edited((trace) => (trace.traceEvents[5].ts = 'x')), /traceEvents\[5\], ts/],
  ['an unlisted document', edited((_, ours) => (ours.documents = [])), /lacks document 2/],
  ['a document twice', edited((_, ours) => ours.documents.push(ours.documents[0])), /listed twice/],
])('%s is refused with its cause', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a file past the limit is refused unread, and a gzip bomb as it inflates', async () => {
  await expect(readTrace({ size: MAX_TRACE_BYTES + 1 })).rejects.toThrow('2,049 MB, and the limit is 2,048 MB');
  const bomb = new Blob([gzipSync(' '.repeat(3 << 20))]);
  await expect(decodeText(bomb, { maxBytes: 1 << 20 })).rejects.toThrow('inflates to more than 1 MB');
});

test('wherever the text is cut into pieces, the splitter agrees with JSON.parse', () => {
  const json = fc.record({ a: fc.jsonValue(), traceEvents: fc.array(fc.jsonValue()), z: fc.jsonValue() });
  const property = fc.property(json, fc.integer({ min: 1, max: 30 }), (value, size) => {
    const text = JSON.stringify(value, null, size % 2);
    const traceEvents = [];
    const splitter = new TraceSplitter((events) => traceEvents.push(...events));
    for (let at = 0; at < text.length; at += size) splitter.push(text.slice(at, at + size));
    expect({ ...splitter.end(), traceEvents }).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test('a mangled trace loads, if it is still JSON, or gets one of our messages', async () => {
  const insert = fc.constantFrom('', '"', '\\', ',', '[', ']', '{', '}', '-', '9e99', 'null', '\0');
  const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(6), insert), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const text = changes.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), SAMPLE);
    const outcome = await read(text).catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome.message).toMatch(/^The (file|trace) /);
      return;
    }
    expect(() => JSON.parse(text)).not.toThrow();
    expect(new Profile(outcome).update().rows.reduce((sum, { calls }) => sum + calls, 0)).toBe(outcome.events.length);
  });
  await fc.assert(property, { seed: 7, numRuns: 1500 });
});

test('a trace of version 1 still loads', async () => {
  const recording = await readTrace(await openAsBlob('test/fixtures/files/trace-v1.json'));
  expect(new Profile(recording).update().rows).toMatchObject([
    { tag: 'x-card', instances: 1, calls: 7, self: 9000, total: 12_000 },
    { tag: 'x-badge', instances: 2, calls: 5, self: 3500, total: 3500 },
    { tag: 'x-card', className: 'Duplicate', calls: 2 },
  ]);
  expect(recording.top.findings).toMatchObject([{ tag: 'x-card', severity: 'error' }]);
  expect([recording.dropped, recording.clockResolution, recording.documents.size]).toEqual([2, 100, 2]);
});

test('an interaction is written as an entry that the first release passes over', () => {
  const { recording, open } = fakeTab();
  open().send([
    { kind: 'interaction', name: 'key', interaction: 1 },
    { duration: 9, overhead: 4, interaction: 1 },
  ]);
  expect(JSON.parse(textOf(recording)).traceEvents.slice(-2)).toMatchObject([
    { ph: 'M', cat: 'interaction', args: { name: 'key', interaction: 1 } },
    { ph: 'X', dur: 9, args: { overhead: 4, interaction: 1 } },
  ]);
});

test('counts of retained elements are kept', async () => {
  const retention = { tags: [{ tag: 'x-a', count: 3, inside: 'x-b' }], waiting: 1 };
  const recording = await read(edited((_, metadata) => (metadata.documents[0].retention = retention)));
  expect(metadataOf(recording).documents[0].retention).toEqual(retention);
});
