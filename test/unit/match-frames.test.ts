import { expect, test } from 'vitest';
import { matchFrames } from '../../src/model/tree/match-frames.ts';

const located = (id, path, rest = {}) => ({
  id,
  path,
  url: 'u',
  parentCanReach: true,
  timeOrigin: id,
  name: '',
  size: [1, 1],
  children: [],
  ...rest,
});
const holder = (element, index, rest = {}) => ({
  element,
  index,
  timeOrigin: null,
  src: 'u',
  name: '',
  size: [1, 1],
  ...rest,
});
const hosts = (...documents) =>
  Object.fromEntries([...matchFrames(documents)].map(([id, host]) => [id, `${host.document}:${host.element}`]));

test('indices place nested frames, whatever their address', () => {
  const top = located(1, [], { children: [holder(5, 0), holder(6, 1, { src: 'redirected' })] });
  expect(hosts(top, located(2, [1], { children: [holder(9, 0)] }), located(3, [1, 0]), located(4, [0]))).toEqual({
    2: '1:6',
    3: '2:9',
    4: '1:5',
  });
});

test.each([
  ['time origin', { timeOrigin: 3, src: 'other' }, {}],
  ['address', { src: 'b' }, { url: 'b' }],
  ['name', { name: 'b' }, { name: 'b' }],
  ['size', { size: [9, 9] }, { size: [9, 9] }],
])('frames in shadow trees are told apart by %s', (_, ofHolder, ofDocument) => {
  const top = located(1, [], { children: [holder(5, -1, ofHolder), holder(6, -1)] });
  expect(hosts(top, located(2, [-1]), located(3, [-1], ofDocument))).toEqual({ 2: '1:6', 3: '1:5' });
});

test('frames that are alike in everything are not guessed', () => {
  const top = located(1, [], { children: [holder(5, -1), holder(6, -1)] });
  expect(hosts(top, located(2, [-1]), located(3, [-1]))).toEqual({});
});

test('indices that count the frames in shadow trees, as Firefox gives across processes, are set aside', () => {
  const top = located(1, [], {
    children: [holder(5, -1, { src: 'a' }), holder(6, 0, { src: 'b' }), holder(7, 1, { src: 'c' })],
  });
  const frames = ['a', 'b', 'c'].map((url, index) => located(index + 2, [index], { url }));
  expect(hosts(top, ...frames)).toEqual({ 2: '1:5', 3: '1:6', 4: '1:7' });
});

test('time origins that a coarse clock makes equal leave it to the address', () => {
  const top = located(1, [], { children: [holder(5, -1, { src: '', timeOrigin: 9 }), holder(6, -1)] });
  const frames = [located(2, [-1], { timeOrigin: 9 }), located(3, [-1], { timeOrigin: 9, url: 'about:srcdoc' })];
  expect(hosts(top, ...frames)).toEqual({ 2: '1:6', 3: '1:5' });
});

test.each([
  ['cross-origin', 'http://b/'],
  ['sandboxed', 'http://a/sandboxed'],
])('a %s document is not taken for a same-origin one that began with it', (_, url) => {
  const children = [holder(5, -1, { src: '', timeOrigin: 9 }), holder(6, -1, { src: url })];
  const frames = [
    located(2, [-1], { timeOrigin: 9, url, parentCanReach: false }),
    located(3, [-1], { timeOrigin: 9, url: 'http://a/' }),
  ];
  expect(hosts(located(1, [], { url: 'http://a/', children }), ...frames)).toEqual({ 2: '1:6', 3: '1:5' });
});
