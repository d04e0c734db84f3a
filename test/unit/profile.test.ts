import fc from 'fast-check';
import { expect, test } from 'vitest';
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
