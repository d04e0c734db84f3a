import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyBatches, definition, fakeTab, indexesOf, ORIGIN, play } from './support/fake-tab.ts';

const startsOf = (recording) => indexesOf(recording).map((event) => recording.events.start(event));
const many = (length, event = {}) => Array.from({ length }, (_, start) => ({ start, ...event }));

test('self time leaves out nested events, also those under an untimed one', () => {
  const { recording, open } = fakeTab();
  open().send([
    { depth: 0, duration: 100 },
    { depth: 1, duration: 30 },
    { depth: 2, duration: 10 },
    { depth: 1 },
    { depth: 2, duration: 25 },
    { depth: 0, duration: 5 },
    { depth: 1, duration: 9 },
  ]);
  const { events } = recording;
  expect(indexesOf(recording).map((event) => events.parent(event))).toEqual([-1, 0, 1, 0, 3, -1, 5]);
  expect(indexesOf(recording).map((event) => events.self(event))).toEqual([45, 20, 10, 0, 25, 0, 9]);
});

test('a batch that begins inside a nest does not join the batch before', () => {
  const { recording, open } = fakeTab();
  const page = open();
  page.send([{ duration: 100 }]);
  page.send([3, 3, 4, 1].map((depth) => ({ depth, duration: 1 })));
  expect(indexesOf(recording).map((event) => recording.events.parent(event))).toEqual([-1, -1, -1, 2, -1]);
});

test('frames share one clock, even if a frame opens before its page', () => {
  const { recording, open } = fakeTab();
  open(7, ORIGIN + 2.5).send([{ start: 100 }]);
  open(0).send([{ start: 100 }]);
  expect(startsOf(recording)).toEqual([2600, 100]);
});

test('a navigation drops the page before, but not a frame of the new page that came first', () => {
  const { recording, open } = fakeTab();
  const [page, lateFrame] = [open(0), open(1, ORIGIN + 1)];
  page.send([{ start: 1 }], { dropped: 4 });
  lateFrame.send([{ start: 2 }]);
  page.close();
  const newFrame = open(2, ORIGIN + 51);
  newFrame.send([
    { start: 3, duration: 9 },
    { start: 4, depth: 1, duration: 2 },
  ]);
  const newPage = open(0, ORIGIN + 50);
  lateFrame.close();
  expect([...recording.documents.keys()]).toEqual([newFrame.id, newPage.id]);
  expect(startsOf(recording)).toEqual([1003, 1004]);
  expect(recording.events.self(recording.events.first)).toBe(7);
  expect(recording.dropped).toBe(0);
});

test('preserveLog keeps the page before, and clear removes only events', () => {
  const { recording, open } = fakeTab();
  recording.preserveLog = true;
  const page = open(0);
  page.send([{ start: 1 }], { definitions: [definition(1, 'x-a')] });
  page.close();
  open(0, ORIGIN + 1).send([{ start: 1 }]);
  expect(startsOf(recording)).toEqual([1, 1001]);
  recording.clear();
  expect(recording.events.has(0)).toBe(false);
  expect(recording.documents.get(page.id)).toMatchObject({ open: false, definitions: { size: 1 } });
});

test.each([
  ['events', { events: 10_000 }],
  ['text', { eventText: 50_000 }],
])('past the limit on %s the oldest events go, and are counted', (_, limits) => {
  const { recording, open } = fakeTab(limits);
  open().send([{ start: 0, duration: 1 }, ...many(29_999, { depth: 1, name: 'hello' })], { dropped: 3 });
  const { events } = recording;
  expect(events.length).toBeLessThanOrEqual(10_000);
  expect(events.length + recording.dropped).toBe(30_003);
  expect(events.start(events.end - 1)).toBe(29_998);
  expect(events.parent(events.first)).toBe(-1);
  expect(events.historyOf({ document: 1, element: 1 })).toEqual(indexesOf(recording));
});

test('a flood of documents and definitions stays within bounds', () => {
  const { recording, open } = fakeTab({ documents: 10, detailText: 1000 });
  open().send([], { definitions: many(50).map((_, id) => definition(id, 'x-a')) });
  expect(recording.top.definitions.size + recording.ignoredDetails).toBe(50);
  expect(recording.top.detailText).toBeLessThanOrEqual(1000);
  for (let frameId = 1; frameId <= 100; frameId++) {
    const frame = open(frameId, ORIGIN + frameId);
    frame.send([{}]);
    if (frameId < 50) frame.close();
  }
  expect(recording.documents.size).toBe(10);
  expect(recording.events.length + recording.dropped).toBe(100);
});

test('an event that has gone reads as blank', () => {
  const { recording, open } = fakeTab();
  open().send([{ name: 'a' }]);
  recording.clear();
  expect(recording.events.get(0)).toMatchObject({ name: '', element: 0, newValue: { type: 'none' } });
});

test('a snapshot outlasts changes to the store', () => {
  const { recording, open } = fakeTab();
  const page = open();
  page.send(many(2));
  const snapshot = recording.events.snapshot();
  page.send(many(2));
  recording.clear();
  expect(Array.from(snapshot, ({ start }) => start)).toEqual([0, 1]);
});

test("an element's history is what a scan finds", () => {
  const property = fc.property(anyBatches, fc.nat(20), (batches, from) => {
    const recording = play(batches);
    const { events } = recording;
    for (const event of indexesOf(recording)) {
      const { document, element } = events.get(event);
      const same = (other) => other >= from && events.document(other) === document && events.element(other) === element;
      expect(events.historyOf({ document, element }, from)).toEqual(indexesOf(recording).filter(same));
    }
  });
  fc.assert(property, { seed: 1 });
});
