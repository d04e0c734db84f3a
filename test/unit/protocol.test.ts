import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Field, FIELD_COUNT, KINDS } from '../../src/protocol/events.ts';
import { decodeAgentMessage } from '../../src/protocol/messages.ts';
import { unpackNumbers } from '../../src/protocol/numbers.ts';
import { formatStack, parseStack } from '../../src/protocol/stack.ts';
import { packNumbers } from './support/pack-numbers.ts';

const SEEDED = { seed: 1, numRuns: 500 };
const STATUS = {
  url: 'https://example.test/',
  domContentLoaded: null,
  load: null,
  clockResolution: 100,
  treeComplete: true,
};
const batch = (fields = {}) => ({
  type: 'batch',
  strings: ['', 'a'],
  definitions: [],
  events: '',
  patches: '',
  dropped: 0,
  status: STATUS,
  ...fields,
});
const decode = (message) => decodeAgentMessage(JSON.stringify(message));

describe('numbers', () => {
  test('come back as they were, in text that JSON need not escape', () => {
    const limit = 2 ** 49 - 1;
    const whole = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -limit, max: limit }));
    fc.assert(
      fc.property(fc.array(whole), (values) => {
        const text = packNumbers(values);
        expect([...unpackNumbers(text)]).toEqual(values);
        expect(JSON.stringify(text)).toBe(`"${text}"`);
      }),
      SEEDED,
    );
  });

  test.each([
    ['0 1', 'character 1 is no digit'],
    ['0]', 'the last number is cut off'],
    [`${']'.repeat(10)}0`, 'character 9 is no digit'],
  ])('%j is refused', (text, cause) => {
    expect(() => unpackNumbers(text)).toThrow(cause);
  });
});

describe('the message decoder', () => {
  test('adds up start times', () => {
    const event = (start) => Array.from({ length: FIELD_COUNT }, (_, field) => (field === Field.start ? start : 0));
    const { events } = decode(batch({ events: packNumbers([500, -200, 50].flatMap(event)) }));
    expect(events.filter((_, i) => i % FIELD_COUNT === Field.start)).toEqual(Float64Array.of(500, 300, 350));
  });

  test('names what is wrong', () => {
    expect(() => decode(batch({ dropped: -1 }))).toThrow(/^dropped: /);
    expect(() => decode(batch({ events: packNumbers([0]) }))).toThrow('its last row is cut off');
    expect(() => decode(batch({ events: packNumbers([0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0]) }))).toThrow(
      'name 2 is out of range',
    );
  });

  test('refuses damaged messages with a short error, and passes only numbers that are in range', () => {
    const small = fc.oneof(
      { weight: 12, arbitrary: fc.integer({ min: 0, max: 1 }) },
      fc.integer({ min: -3, max: 300 }),
    );
    const rows = fc.array(fc.array(small, { minLength: FIELD_COUNT, maxLength: FIELD_COUNT }), { maxLength: 3 });
    const damaged = fc.oneof(
      fc.jsonValue(),
      fc
        .tuple(fc.constantFrom(...Object.keys(batch()), 'findings'), fc.jsonValue())
        .map(([key, value]) => batch({ [key]: value })),
      fc.string().map((patches) => batch({ patches })),
      rows.map((values) => batch({ events: packNumbers(values.flat()) })),
    );
    const outcomes = { passed: 0, refused: 0 };
    fc.assert(
      fc.property(damaged, (message) => {
        let decoded;
        try {
          decoded = decode(message);
        } catch (error) {
          outcomes.refused++;
          expect(error.constructor).toBe(Error);
          expect(error.message.length).toBeLessThanOrEqual(300);
          return;
        }
        outcomes.passed++;
        for (let row = 0; row < decoded.events.length; row += FIELD_COUNT) {
          expect(KINDS[decoded.events[row + Field.kind]]).toBeTypeOf('string');
          expect(decoded.strings[decoded.events[row + Field.name]]).toBeTypeOf('string');
          expect(decoded.strings[decoded.events[row + Field.newValue] >> 3]).toBeTypeOf('string');
        }
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    expect(Math.min(outcomes.passed, outcomes.refused)).toBeGreaterThan(200);
  });
});

describe('stacks', () => {
  const frames = [
    { functionName: 'set value', url: 'https://cdn.test/@scope/lib@1/a.js', line: 3, column: 14 },
    { functionName: '', url: 'http://127.0.0.1:8080/', line: 1, column: 2 },
  ];

  test("are read from both browsers, without the extension's frames", () => {
    const v8 = `Error: at 1:2:3
    at Object.apply (chrome-extension://abc/agent.js:1:5)
    at set value (https://cdn.test/@scope/lib@1/a.js:3:14)
    at Array.forEach (<anonymous>)
    at http://127.0.0.1:8080/:1:2`;
    const gecko = `apply@<anonymous code>:1:5\nset value@https://cdn.test/@scope/lib@1/a.js:3:14\n@http://127.0.0.1:8080/:1:2\n`;
    expect(parseStack(v8)).toEqual(frames);
    expect(parseStack(gecko)).toEqual(frames);
  });

  test('come back from the saved form', () => {
    expect(parseStack(formatStack(frames))).toEqual(frames);
  });
});
