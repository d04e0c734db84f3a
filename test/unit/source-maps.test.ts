import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editorUrl } from '../../src/model/sources/editor-url.ts';
import { libraryAt, ownerOfScript } from '../../src/model/sources/packages.ts';
import { projectPath } from '../../src/model/sources/paths.ts';
import { Script, trailingComment } from '../../src/model/sources/script.ts';
import { parseStack } from '../../src/protocol/stack.ts';

const PAGE = 'http://app.test/';
const URL = `${PAGE}app.js`;
const SOURCE = `
export class GardenShed extends HTMLElement {
  water(amount) {
    return measureRain(amount) + fillCan(amount);
  }
}
function measureRain(millimetres) {
  return window.gauge(millimetres, document.documentElement.clientHeight);
}
const fillCan = (litres) => window.tap(litres, document.documentElement.clientWidth);
window.shed = GardenShed;`;
const minify = (source) =>
  transformSync(source, { minify: true, format: 'iife', sourcemap: true, sourcefile: 'shed.js' });
const BUILT = minify(SOURCE);

function placeOf(map, functionName, token, code = BUILT.code) {
  const script = new Script(URL, PAGE, code);
  script.setMap(`${URL}.map`, () => (typeof map === 'string' ? map : JSON.stringify(map)));
  return script.placeOf({ url: URL, line: 1, column: code.indexOf(token) + 1, functionName });
}

test('gives classes and functions their original names, as either browser writes them', () => {
  const [type, declared, arrow] = [/class (\w) |(\w)=class/, /function (\w)\(/, /(\w)=\w=>/].map((pattern) =>
    pattern.exec(BUILT.code)!.findLast(Boolean),
  );
  const nameAt = (name, token) => placeOf(BUILT.map, name, token).functionName;
  expect(nameAt(`${type}.water`, 'return')).toBe('GardenShed.water');
  expect(nameAt(`new ${type}`, 'return')).toBe('new GardenShed');
  expect(nameAt(declared, 'gauge')).toBe('measureRain');
  expect(nameAt(`async*${arrow}/<`, 'tap')).toBe('async*fillCan/<');
  expect(nameAt('HTMLElement.water', 'return')).toBeUndefined();
});

test('reads a map after a byte order mark or a guard line, with its root and ignore list', () => {
  const map = { ...JSON.parse(BUILT.map), sourceRoot: 'lib' };
  for (const prefix of ['\uFEFF', ")]}'\n"]) {
    const place = placeOf(prefix + JSON.stringify(map), '', 'gauge');
    expect(place).toMatchObject({ owner: 'app', original: { url: 'lib/shed.js', line: 8, column: 17 } });
  }
  for (const list of ['ignoreList', 'x_google_ignoreList'])
    expect(placeOf({ ...map, [list]: [0] }, '', 'gauge').owner).toBe('library');
});

test('says what is wrong with a map', () => {
  const map = JSON.parse(BUILT.map);
  const problemOf = (changed, code?) => placeOf(changed, '', 'gauge', code).problem;
  expect(problemOf('<!doctype html>')).toMatch(/is missing: the server answers with a page/);
  expect(problemOf({ ...map, sources: 1 })).toMatch(/is damaged: sources/);
  expect(problemOf({ ...map, mappings: 'AA!A' })).toMatch(/is damaged: mappings/);
  expect(problemOf({ sections: [{ offset: { line: 2e9, column: 0 }, map }] })).toMatch(/is too large/);
  expect(problemOf(map, minify(`window.added = 12;${SOURCE}`).code)).toMatch(/is stale/);
  expect(problemOf({ ...map, debugId: 'a' }, `${BUILT.code}//# debugId=b`)).toMatch(/is stale/);
  expect(placeOf(map, '', 'auge').problem).toMatch(/script has changed/);
});

test('no damage to a map makes it throw, or gives a place that a trace could not hold', () => {
  const map = JSON.parse(BUILT.map);
  const mappings = fc.stringMatching(/^[A-Za-z0-9+/,;]{0,60}$/);
  const damage = fc.dictionary(
    fc.constantFrom(...Object.keys(map), 'sections', 'ignoreList'),
    fc.oneof(fc.jsonValue(), mappings),
    { maxKeys: 2 },
  );
  fc.assert(
    fc.property(damage, (changes) => {
      const { original = { line: 1, column: 1 } } = placeOf({ ...map, ...changes }, 'a.b', 'gauge');
      expect([original.line, original.column].every((each) => Number.isInteger(each) && each > 0)).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['a();\n//# sourceMappingURL=a.map\n', 'a.map'],
  ['a();\r\n//# sourceMappingURL=a.map\r\n//# debugId=1', 'a.map'],
  ['a();/*# sourceMappingURL=a.map */', 'a.map'],
  ['//# sourceMappingURL=first.map\nsecond();', undefined],
  ['const text = "sourceMappingURL=a.map"', undefined],
])('finds the map that %j names', (script, url) => expect(trailingComment(script, 'sourceMappingURL')).toBe(url));

test.each([
  ['../node_modules/.pnpm/lit@3.1.0/node_modules/lit/index.js', 'lit'],
  ['webpack://app/./node_modules/@a/b/c.js', '@a/b'],
  ['C:\\app\\node_modules\\kit\\a.js', 'kit'],
  ['/node_modules/.cache/app/a.js', undefined],
  ['src/my_node_modules/a/b.js', undefined],
])('%s is of the package %s', (path, name) => expect(libraryAt(path)?.package).toBe(name));

test('a version in the path names a package only on another server', () => {
  expect(ownerOfScript('https://cdn.test/npm/@a/b@2.1.0/c.js', PAGE).package).toBe('@a/b');
  expect(ownerOfScript(`${PAGE}b@2.1.0/c.js`, PAGE)).toEqual({ owner: 'unknown' });
});

const at = (url) => ({
  url: URL,
  line: 1,
  column: 1,
  base: `${PAGE}assets/app.js.map`,
  original: { url, line: 2, column: 3 },
});

test.each([
  ['../../src/a b.ts', 'src/a b.ts'],
  ['webpack://app/./src/a.ts?1f', 'src/a.ts'],
  ['/@fs/home/me/a.ts', '/home/me/a.ts'],
  ['file:///C:/me/a.ts', 'C:/me/a.ts'],
  ['\\\\host\\share\\a.ts', 'share/a.ts'],
])('the source %s is the file %s', (url, path) => expect(projectPath(at(url))).toBe(path));

test('an editor’s URL takes the path as data, and must be of an editor', () => {
  const urlOf = (source, editor, folder = 'C:\\me\\') => editorUrl(at(source), editor, folder, PAGE);
  expect(urlOf('../a&b.ts', 'x-ed://open?file={path}&line={line}').url).toBe('x-ed://open?file=C:/me/a%26b.ts&line=2');
  expect(urlOf('../a.ts', 'vscode://file/{path}:{line}:{column}').url).toBe('vscode://file/C:/me/a.ts:2:3');
  expect(urlOf('/home/me/a.ts', 'zed://file/{path}', '/home/me').url).toBe('zed://file/home/me/a.ts');
  expect(urlOf('../a.ts', 'vscode://file/{path}', '').missing).toMatch(/folder/);
  expect(urlOf('../a.ts', 'javascript:{path}').missing).toMatch(/scheme/);
});

test('a function’s name and its URL may both hold an at sign', () => {
  expect(parseStack('./node_modules/@a/b.js@http://app.test/@c/d.js:1:2')).toEqual([
    { functionName: './node_modules/@a/b.js', url: 'http://app.test/@c/d.js', line: 1, column: 2 },
  ]);
});
