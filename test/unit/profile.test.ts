import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interactions, sharesOf } from '../../src/model/profile/interactions.ts';
import { Profile } from '../../src/model/profile/profile.ts';
import { Waterfall } from '../../src/model/profile/waterfall.ts';
import { anyBatches, definition, fakeTab, ORIGIN, play } from './support/fake-tab.ts';

function nested() {
  const { recording, open } = fakeTab();
  const definitions = [definition(1, 'x-a'), definition(2, 'x-b')];
  const events = [
    { start: 0, duration: 100 },
    { start: 10, duration: 60, depth: 1, definition: 2, element: 2 },
    { start: 20, duration: 20, depth: 2, element: 3 },
    { start: 50, duration: 15, depth: 2, element: 3, kind: 'property' },
    { start: 200, kind: 'attribute' },
  ];
  open().send(events, { definitions });
  open(1, ORIGIN + 1).send([{ duration: 5 }], { definitions });
  return recording;
}

test('sums by definition and phase count nested work of one kind once', () => {
  expect(new Profile(nested()).update().rows).toMatchObject([
    {
      tag: 'x-a',
      instances: 3,
      calls: 5,
      self: 80,
      total: 105,
      worst: 100,
      worstEvent: 0,
      phases: {
        connected: { calls: 3, self: 65, total: 105 },
        property: { self: 15, total: 15, worstEvent: 3 },
        attribute: { calls: 1, timedCalls: 0, worstEvent: -1 },
      },
    },
    { tag: 'x-b', instances: 1, self: 25, total: 60 },
  ]);
});

test('a range counts the events that start in it', () => {
  const { rows } = new Profile(nested(), { from: 20, to: 50 }).update();
  expect(rows).toMatchObject([{ tag: 'x-a', instances: 1, calls: 2, self: 35, total: 35 }]);
});

test('a profile that follows a recording equals one made at the end', () => {
  const property = fc.property(anyBatches, (batches) => {
    let following;
    const recording = play(batches, (current) => (following ??= new Profile(current)).update());
    expect(following?.rows ?? []).toEqual(new Profile(recording).update().rows);
    recording.clear();
    expect(following?.update().rows ?? []).toEqual([]);
  });
  fc.assert(property, { seed: 4 });
});

test("the waterfall has each definition's first steps, on the shared clock", () => {
  const { recording, open } = fakeTab();
  open();
  const definitions = [
    definition(1, 'x-a', { firstSeenAt: 5, definedAt: 10 }),
    definition(2, 'x-b', { error: 'no', definedAt: 1 }),
  ];
  const events = [
    { kind: 'upgrade', start: 11 },
    { start: 12 },
    { kind: 'render', start: 20, duration: 7 },
    { kind: 'construct', start: 50 },
  ];
  open(1, ORIGIN + 1).send(events, { definitions });
  expect(new Waterfall(recording).update().rows).toMatchObject([
    { tag: 'x-a', times: { firstSeen: 1005, defined: 1010, upgraded: 1011, connected: 1012, rendered: 1027 } },
  ]);
});

function withInteractions() {
  const { recording, open } = fakeTab();
  const definitions = [definition(1, 'x-a'), definition(2, 'x-b')];
  const input = { kind: 'interaction', element: 0, definition: 0 };
  const events = [
    { ...input, name: 'click', interaction: 1 },
    { ...input, name: 'key', interaction: 2, start: 10 },
    { kind: 'render', start: 20, duration: 100, overhead: 40, interaction: 2 },
    { kind: 'property', start: 30, duration: 30, overhead: 20, depth: 1, definition: 2, interaction: 2, wasted: true },
    { kind: 'render', start: 200, duration: 90, overhead: 10, definition: 2, interaction: 2, wasted: true },
    { start: 300, duration: 5, interaction: 1 },
    { start: 400, duration: 7 },
  ];
  open().send(events, { definitions });
  // Another frame's interaction 2, whose own event was not recorded.
  open(1, ORIGIN + 1).send([{ duration: 1, interaction: 2 }], { definitions });
  return recording;
}

test("the recorder's work is taken off every time, and waste is summed", () => {
  expect(new Profile(withInteractions()).update().rows).toMatchObject([
    { tag: 'x-b', self: 90, total: 90, worst: 80, wastedRenders: 1, wastedTime: 80, equalWrites: 1 },
    { tag: 'x-a', self: 63, total: 73, worst: 60, wastedRenders: 0, equalWrites: 0 },
  ]);
});

test('interactions come slowest first, each with its components', () => {
  const { rows } = new Interactions(withInteractions()).update();
  expect(rows).toMatchObject([
    { event: 1, events: 3, time: 140, finish: 290, wastedRenders: 1 },
    { event: 0, events: 1, time: 5 },
  ]);
  expect(sharesOf(rows[0])).toEqual([
    { tag: 'x-b', events: 2, self: 90, wastedRenders: 1 },
    { tag: 'x-a', events: 1, self: 50, wastedRenders: 0 },
  ]);
});
