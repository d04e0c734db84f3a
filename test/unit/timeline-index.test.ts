import fc from 'fast-check';
import { expect, test } from 'vitest';
import { causesOf } from '../../src/model/recording/causes.ts';
import { ElementLog } from '../../src/model/recording/element-log.ts';
import { matcherOf, NO_FILTER } from '../../src/model/recording/event-filter.ts';
import { MAX_LANES, SHARED_LANE, TimelineIndex } from '../../src/model/recording/timeline-index.ts';
import { Kind } from '../../src/protocol/events.ts';
import { anyBatches, definition, fakeTab, indexesOf, play } from './support/fake-tab.ts';

const text = (value) => ({ type: 'string', text: value });

/** Built batch by batch, as in a live panel. */
function indexOf(batches, filter = NO_FILTER) {
  let index;
  const recording = play(batches, (current) => (index ??= new TimelineIndex(current, filter)).update());
  return { recording, index: index ?? new TimelineIndex(recording).update() };
}

test('the list is the matching events in the order of time', () => {
  const property = fc.property(anyBatches, fc.nat(30), (batches, minDuration) => {
    const { recording, index } = indexOf(batches, { ...NO_FILTER, minDuration });
    const { events } = recording;
    const expected = indexesOf(recording)
      .filter((event) => !minDuration || events.cost(event) >= minDuration)
      .sort((a, b) => events.start(a) - events.start(b));
    expect(Array.from({ length: index.order.length }, (_, at) => index.order.at(at))).toEqual(expected);
    for (let time = 0; time <= 301; time += 7) {
      expect(index.order.search(time)).toBe(expected.filter((event) => events.start(event) < time).length);
    }
    for (const event of indexesOf(recording)) expect(index.order.positionOf(event)).toBe(expected.indexOf(event));
  });
  fc.assert(property, { seed: 2 });
});

test('a row of the chart is sampled by the pixel, and leaves no event uncovered', () => {
  const property = fc.property(anyBatches, fc.nat(300), fc.integer({ min: 1, max: 40 }), (batches, from, step) => {
    const { recording, index } = indexOf(batches);
    const { events } = recording;
    const to = from + 200;
    for (const event of indexesOf(recording)) {
      const drawn = [];
      const row = index.lanes.get(events.document(event))[events.depth(event)];
      row.sample({ from, to }, step, (each) => drawn.push(each));
      expect(drawn.length).toBeLessThanOrEqual(200 / step + 3);
      for (const time of [events.start(event), events.finish(event)].filter((each) => each >= from && each <= to)) {
        expect(drawn.some((each) => events.start(each) - step <= time && time <= events.finish(each))).toBe(true);
      }
    }
  });
  fc.assert(property, { seed: 3 });
});

test('frames past the limit share a lane', () => {
  const { recording, open } = fakeTab();
  for (let frameId = 0; frameId < MAX_LANES + 20; frameId++) open(frameId).send([{}]);
  const index = new TimelineIndex(recording).update();
  expect([index.lanes.size, index.laneOf(1), index.laneOf(MAX_LANES + 5)]).toEqual([MAX_LANES + 1, 1, SHARED_LANE]);
});

test.each([
  [{ kind: 'attribute' }, [1]],
  [{ tag: 'x-b' }, [2]],
  [{ element: { document: 1, element: 2 } }, [1]],
  [{ element: { document: 2, element: 2 } }, []],
  [{ text: 'X-A (dark' }, [1]],
  [{ text: 'connected' }, [0, 2]],
  [{ text: '.*' }, []],
  [{ minDuration: 50 }, [0]],
])('the filter %j', (filter, expected) => {
  const { recording, open } = fakeTab();
  const events = [
    { duration: 50 },
    { kind: 'attribute', element: 2, name: 'theme', newValue: text('(Dark)') },
    { definition: 2, element: 3, duration: 49 },
  ];
  open().send(events, { definitions: [definition(1, 'x-a'), definition(2, 'x-b')] });
  expect(indexesOf(recording).filter(matcherOf(recording, { ...NO_FILTER, ...filter }))).toEqual(expected);
});

test("a render's causes go on to the latest writes of its properties, and to their causes", () => {
  const { recording, open } = fakeTab();
  open().send([
    { kind: 'property', name: 'stale' },
    { kind: 'render', name: 'stale' },
    { kind: 'property', name: 'a' },
    { kind: 'connected', element: 2 },
    { kind: 'property', name: 'a', depth: 1 },
    { kind: 'property', name: 'a', element: 2 },
    { kind: 'property', name: 'b' },
    { kind: 'render', name: 'a, b, stale' },
    { kind: 'dispatch', depth: 1 },
  ]);
  const lines = causesOf(recording.events, 8).map(({ relation, event, level }) => `${level} ${relation} ${event}`);
  expect(lines).toEqual(['0 during 7', '0 after 6', '0 after 4', '1 during 3']);
});

test('values at a moment come from the change before it, or the old value of the one after', () => {
  const { recording, open } = fakeTab();
  const change = (start, from, to) => ({
    kind: 'attribute',
    name: 'n',
    start,
    oldValue: text(from),
    newValue: text(to),
  });
  open().send([change(10, 'a', 'b'), change(20, 'b', 'c'), change(20, 'c', 'd')]);
  const log = new ElementLog(recording, { document: 1, element: 1 }).update();
  const moments = [{ time: 9 }, { time: 10 }, { time: 20, event: 1 }, { time: 20 }];
  expect(moments.map((moment) => log.valuesAt(Kind.attribute, moment)[0].value.text)).toEqual(['a', 'b', 'c', 'd']);
  expect([0, 14, 16, 99].map((time) => log.eventNear(time))).toEqual([0, 0, 1, 2]);
});
