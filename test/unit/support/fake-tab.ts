import fc from 'fast-check';
import { Emitter } from '../../../src/model/emitter.ts';
import { Recording } from '../../../src/model/recording/recording.ts';
import { Kind, KINDS, marksOf, UNTIMED, VALUE_TYPES, valueRef } from '../../../src/protocol/events.ts';

export const ORIGIN = 1_800_000_000_000;

export const definition = (id: number, name: string, more = {}) => ({
  id,
  name,
  className: 'Element',
  ancestors: ['HTMLElement'],
  registry: 'global',
  extends: null,
  observedAttributes: [],
  callbacks: [],
  formAssociated: false,
  library: null,
  definedAt: null,
  firstSeenAt: null,
  source: null,
  error: null,
  ...more,
});

/** A recording, and the means to feed it as a session does. An event is `{ kind: 'connected', start: 5, ... }`. */
export function fakeTab(limits = {}) {
  const session = { documentOpened: new Emitter(), documentClosed: new Emitter(), batchReceived: new Emitter() };
  const recording = new Recording(limits);
  recording.follow(session);
  let lastId = 0;

  function open(frameId = 0, timeOrigin = ORIGIN) {
    const id = ++lastId;
    const document = {
      id,
      frameId,
      timeOrigin,
      token: `t${id}`,
      url: `https://example.test/${id}`,
      level: 'from-load',
    };
    session.documentOpened.emit(document);
    const send = (events, more = {}) => {
      const strings = [''];
      const intern = (text = '') => (text ? strings.push(text) - 1 : 0);
      const value = (given) => (given ? valueRef(intern(given.text), VALUE_TYPES.indexOf(given.type)) : 0);
      const rows = events.flatMap((event) => [
        Kind[event.kind ?? 'connected'],
        event.depth ?? 0,
        event.element ?? 1,
        event.definition ?? 1,
        event.start ?? 0,
        event.duration ?? UNTIMED,
        intern(event.name),
        value(event.oldValue),
        value(event.newValue),
        intern(event.stack),
        event.overhead ?? 0,
        marksOf(event.interaction ?? 0, event.wasted),
      ]);
      const status = { url: document.url, domContentLoaded: 900, load: 1000, clockResolution: 100, treeComplete: true };
      const batch = { strings, definitions: [], events: Float64Array.from(rows), dropped: 0, status, ...more };
      session.batchReceived.emit({ document, batch });
    };
    return { id, send, close: () => session.documentClosed.emit(document) };
  }
  return { recording, open };
}

export const indexesOf = ({ events }: Recording) => Array.from({ length: events.length }, (_, i) => events.first + i);

const anyText = fc.oneof(
  fc.constantFrom('', 'a', 'b', 'true', '1', '-0', 'NaN', '1e21', '1.0', 'null', '"],\\', '\ud800', '\ufeff\0'),
  fc.string({ unit: 'binary' }),
);
const anyValue = fc.record({ type: fc.constantFrom(...VALUE_TYPES), text: anyText });

/** Depths, times and ids need make no sense, as a page can send anything. */
const anyEvent = fc.record({
  kind: fc.constantFrom(...KINDS),
  depth: fc.nat(4),
  element: fc.oneof(fc.nat(3), fc.constantFrom(4097, 2 ** 31 - 1)),
  definition: fc.nat(3),
  start: fc.oneof({ weight: 20, arbitrary: fc.nat(300) }, { weight: 1, arbitrary: fc.constant(2 ** 48) }),
  duration: fc.integer({ min: UNTIMED, max: 60 }),
  name: anyText,
  oldValue: anyValue,
  newValue: anyValue,
  stack: anyText,
  overhead: fc.nat(30),
  interaction: fc.nat(2),
  wasted: fc.boolean(),
});

/** Batches of three frames, interleaved. */
export const anyBatches = fc.array(fc.record({ frame: fc.nat(2), events: fc.array(anyEvent), dropped: fc.nat(2) }));

export function play(batches, afterEach = (_recording: Recording) => {}) {
  const { recording, open } = fakeTab();
  const frames = [open(1, ORIGIN + 0.1), open(0), open(2, ORIGIN + 0.2)];
  const definitions = [definition(1, 'x-a'), definition(2, 'x-b', { error: 'NotSupportedError', definedAt: 3 })];
  const evidence = [{ label: 'here', time: 5, element: 1, source: { url: 'a.js', line: 1, column: 2 } }];
  const findings = [
    { rule: 'r', severity: 'info', tag: 'x-a', message: 'm', fix: 'f', count: 2, elements: [1], evidence },
  ];
  for (const { frame, events, dropped } of batches) {
    frames[frame].send(events, { definitions, findings, dropped });
    afterEach(recording);
  }
  return recording;
}
