import * as v from 'valibot';
import { expect, test } from 'vitest';
import { summaryOf } from '../../src/model/recording/delivery.ts';
import { fromTraceEvent, traceEventSchema } from '../../src/model/trace/trace-event.ts';
import { parseDelivery } from '../../src/protocol/delivery.ts';

const UNHEARD = {
  path: ['x-a'],
  retargeted: [],
  bubbles: true,
  composed: true,
  cancelled: false,
  ran: [],
  ranCount: 0,
};

test.each([
  [{}, 'Nobody heard it'],
  [{ unseen: true }, 'No known listener ran'],
  [{ cancelled: true }, 'A listener that is not known ran, cancelled'],
  [
    { ranCount: 2, stopped: { at: 9, element: 0, immediately: false } },
    '2 listeners ran, stopped at a node further out',
  ],
])('%j is summed up as "%s"', (changes, summary) => {
  expect(summaryOf(parseDelivery(JSON.stringify({ ...UNHEARD, ...changes })))).toBe(summary);
});

test('a delivery that is not valid costs nothing else', () => {
  for (const text of ['{"path":', 'null', JSON.stringify({ ...UNHEARD, ranCount: -1 })])
    expect(parseDelivery(text)).toBeUndefined();
  const saved = { cat: 'dispatch', ts: 1, dur: 1, tid: 1, args: { name: 'save', delivery: { path: 3 } } };
  const event = fromTraceEvent(v.parse(traceEventSchema, saved));
  expect([event.name, event.delivery]).toEqual(['save', undefined]);
});
