// The page's side of the inspector: properties, values, edits and calls.
import { expect, test } from '../support/index.ts';
import { inspect } from '../support/inspect.ts';

const vanilla = (body, before = '') => ({
  html: '<x-a id="a"></x-a>',
  script: `${before}; customElements.define('x-a', class Thing extends HTMLElement { ${body} });`,
  strictCsp: true,
});

test('groups properties by class, and runs only the getters that are safe', async ({ tab, site }) => {
  const a = await inspect(tab, site, {
    html: '<x-a id="a" max-count="3" other></x-a>',
    script: `
      window.runs = 0;
      class Base extends HTMLElement {
        get inherited() { return 1; } set inherited(value) {}
        get hidden2() { return 'accessor'; } set hidden2(value) {}
      }
      customElements.define('x-a', class Thing extends Base {
        static observedAttributes = ['max-count', 'unset'];
        attributeChangedCallback() {}
        camelCase = 'own'; hidden2 = 'field'; _secret = 1; [Symbol('mark')] = 2;
        get maxCount() { this.setAttribute('read', ++runs); this.dispatchEvent(new Event('read')); this.inherited = 2; return 3; }
        set maxCount(value) {}
        get costly() { return { run: (window.costlyRuns = (window.costlyRuns ?? 0) + 1) }; }
        get broken() { throw new RangeError('no'); }
        set writeOnly(value) {}
      });`,
  });
  expect((await a.call('inspectElement')).attributes).toEqual([
    { name: 'id', value: 'a', observed: false, property: null },
    { name: 'max-count', value: '3', observed: true, property: 'maxCount' },
    { name: 'other', value: '', observed: false, property: null },
    { name: 'unset', value: null, observed: true, property: null },
  ]);
  const eventsBefore = a.recorder.lines();
  expect(
    (await a.members('properties')).map(({ group, name, value, note }) => [group, name, value.type, note]),
  ).toEqual([
    ['class Thing', 'maxCount', 'number', undefined],
    ['class Thing', 'costly', 'unread', undefined],
    ['class Thing', 'broken', 'unread', undefined],
    ['class Thing', 'writeOnly', 'unknown', undefined],
    ['class Base', 'inherited', 'number', undefined],
    ['Own properties', 'camelCase', 'string', undefined],
    ['Own properties', 'hidden2', 'string', 'hides an accessor'],
  ]);
  expect(await a.texts('underscored')).toEqual({ _secret: '1', 'Symbol(mark)': '2' });

  for (const name of ['.costly', '.broken']) await a.call('runGetter', { path: ['properties', name] });
  expect(await a.texts('properties')).toMatchObject({ costly: '{run: 1}', broken: 'RangeError: no' });
  expect(await a.texts('properties', '.costly')).toEqual({ run: '1' });
  expect(await tab.evaluate(() => [costlyRuns, runs > 0])).toEqual([1, true]);

  await a.edit(['properties', '.inherited'], '5');
  await expect.poll(() => a.recorder.lines()).toEqual([...eventsBefore, 'property x-a inherited']);
});

test('shows and opens values of every kind', async ({ tab, site }) => {
  const a = await inspect(
    tab,
    site,
    vanilla(
      `cycle = { name: 'loop' }; map = new Map([['k', 1], [{ id: 1 }, [2]]]); set = new Set(['x']);
       date = new Date(0); invalid = new Date(NaN); big = 2n ** 70n; symbol = Symbol('s'); bytes = new Uint8Array([7, 8]);
       fn = function named(a, b) {}; node = document.body; self = this; zero = -0; sparse = [1, , 3];
       huge = Object.assign([], { length: 2 ** 32 - 1, 4e9: 'far' }); long = 'x'.repeat(5e6);
       wide = Object.fromEntries(Array.from({ length: 250 }, (_, i) => ['k' + i, i]));
       query = new URLSearchParams('a=1'); url = new URL('https://a.test/'); foreign = new frames[0].Map([[1, 2]]);
       revoked = revocable.proxy; trapped = new Proxy({}, { ownKeys() { throw new Error('trap'); } });
       endless = endless; otherWindow = frames[1];
       constructor() { super(); this.cycle.self = this.cycle; }`,
      `const revocable = Proxy.revocable({}, {}); revocable.revoke();
       const endless = new Proxy({}, { getPrototypeOf: () => endless });
       const [same, other] = [document.createElement('iframe'), document.createElement('iframe')];
       other.sandbox = ''; other.src = location.origin + '/none'; document.body.append(same, other);
       await new Promise((resolve) => (other.onload = resolve))`,
    ),
  );
  expect(await a.texts('properties')).toMatchObject({
    map: 'Map(2)',
    set: 'Set(1)',
    date: '1970-01-01T00:00:00.000Z',
    invalid: 'Invalid Date',
    big: '1180591620717411303424n',
    symbol: 'Symbol(s)',
    bytes: 'Uint8Array(2)',
    fn: 'ƒ named(a, b)',
    node: '<body>',
    zero: '-0',
    long: `${'x'.repeat(500)}…`,
    foreign: 'Map(1)',
    endless: expect.stringContaining('chain of prototypes is too long'),
    revoked: expect.stringContaining('cannot be read: TypeError'),
  });
  const inside = (...steps) => a.texts('properties', ...steps);
  expect((await a.members('properties')).find(({ name }) => name === 'self').value.element).toBe(a.id);
  expect(await inside('.cycle', '.self', '.self', '.self')).toMatchObject({ name: 'loop' });
  expect(await inside('.map')).toEqual({ '"k"': '1', 'key 1': '{id: 1}', 'value 1': '[2]' });
  expect(await inside('.map', '?1')).toEqual({ id: '1' });
  expect(await inside('.set')).toEqual({ 0: 'x' });
  expect(await inside('.bytes')).toEqual({ 0: '7', 1: '8' });
  expect(await inside('.sparse')).toEqual({ 0: '1', 1: 'empty', 2: '3' });
  expect(await inside('.query')).toEqual({ '"a"': '1' });
  expect(await inside('.url')).toMatchObject({ hostname: 'a.test' });
  expect(await inside('.foreign')).toEqual({ 1: '2' });
  expect(await inside('.otherWindow')).toHaveProperty('postMessage');
  await expect(inside('.trapped')).rejects.toThrow('trap');

  const page = (step, from) => a.call('listMembers', { path: ['properties', step], from });
  expect(await page('.huge', null)).toEqual({ total: 2 ** 32 - 1, members: [] });
  expect((await page('.huge', 4e9)).members[0].value.text).toBe('far');
  expect((await page('.wide', 200)).members.map(({ name }) => name).join()).toMatch(/^k200,.*,k249$/);
  const source = (step) => a.call('readForEdit', { path: ['properties', step] });
  expect(await Promise.all(['.long', '.cycle', '.sparse', '.huge'].map(source))).toEqual([null, null, null, null]);
});

test('edits nested values and collections, and undoes each edit', async ({ tab, site }) => {
  const a = await inspect(
    tab,
    site,
    vanilla(`
      data = { list: [1, 'two'], when: new Date(0), big: 1n }; map = new Map([['k', 1]]); set = new Set([1, 2, 3]);
      frozen = Object.freeze({ a: 1 }); #options = { size: 1 };
      get options() { return { ...this.#options }; } set options(value) { this.#options = value; }
      get strict() { return 1; } set strict(value) { throw new TypeError('refused'); }
      setAttribute() { throw new Error('overridden'); } getAttributeNames() { return null; }`),
  );
  const state = () =>
    tab.evaluate(() => {
      const { data, map, set, options } = window.a;
      const attributes = [...window.a.attributes].map(({ name, value }) => `${name}=${value}`);
      return [data.list, +data.when, `${data.big}`, [...map], [...set], options, attributes];
    });
  await tab.evaluate(() => void (window.original = window.a.data.list));
  const before = await state();
  expect(await a.call('readForEdit', { path: ['properties', '.data'] })).toBe(
    '{list: [1, "two"], when: Date("1970-01-01T00:00:00.000Z"), big: 1n}',
  );
  const edits = [
    [['properties', '.data', '.list', '.0'], '9'],
    [['properties', '.data', '.list'], '[{__proto__: {polluted: true}}]'],
    [['properties', '.data', '.when'], 'Date("1970-01-02")'],
    [['properties', '.data', '.big'], '5n'],
    [['properties', '.map', '=0'], '2'],
    [['properties', '.set', '=1'], '7'],
    [['properties', '.options', '.size'], '4'],
    [['attributes', 'added'], '"<b>"'],
  ];
  for (const [path, literal] of edits) await a.edit(path, literal);
  expect((await state()).slice(1)).toEqual([864e5, '5', [['k', 2]], [1, 7, 3], { size: 4 }, ['id=a', 'added=<b>']]);
  expect(await tab.evaluate(() => [Object.keys(window.a.data.list[0]), 'polluted' in window.a.data.list[0]])).toEqual([
    ['__proto__'],
    false,
  ]);

  await expect(a.edit(['properties', '.frozen', '.a'], '2')).rejects.toThrow('read-only');
  await expect(a.edit(['properties', '.strict'], '2')).rejects.toThrow('TypeError: refused');
  await expect(a.edit(['properties', '.set', '=0'], '3')).rejects.toThrow('has that value already');
  await expect(a.edit(['properties', '.gone'], '3')).rejects.toThrow('no longer there');
  await expect(a.edit(['attributes', 'a b'], '""')).rejects.toThrow('InvalidCharacterError');

  for (const _ of edits) await a.call('undoEdit');
  expect(await state()).toEqual(before);
  expect(await tab.evaluate(() => original === window.a.data.list)).toBe(true);
  expect((await a.call('inspectElement')).lastEdit).toBeNull();
});

test('calls methods and dispatches events, on a page that has replaced built-ins', async ({ tab, site }) => {
  const a = await inspect(
    tab,
    site,
    vanilla(
      `add(a, b) { return { sum: a + b, id: this.id }; } fail() { throw new Error('failed'); } _inner() {}
       later() { return new Promise((resolve) => (window.finish = resolve)); } async rejects() { throw 'late'; }
       arrow = () => 1;`,
      `addEventListener('ping', (event) => { window.heard = event.detail; event.preventDefault(); })`,
    ),
  );
  await tab.evaluate(() => {
    window.used = 0;
    for (const name of ['flatMap', 'findIndex', 'at']) Array.prototype[name] = () => used++;
  });
  const call = async (name, args = '') => {
    await a.invoke(name, args);
    const [{ value, note }] = await a.members('results', `.${name}`);
    return [value.type, value.text, note];
  };
  expect(Object.keys(await a.texts('methods'))).toEqual(['add', 'fail', 'later', 'rejects', 'arrow', '_inner']);
  expect(await call('add', '1, 2')).toEqual(['object', '{sum: 3, id: "a"}', undefined]);
  expect(await a.texts('results', '.add', 'result')).toEqual({ sum: '3', id: 'a' });
  expect(await call('fail')).toEqual(['thrown', 'Error: failed', undefined]);
  expect(await call('rejects')).toEqual(['thrown', 'late', 'rejected']);
  expect((await call('later'))[2]).toBe('pending');
  await tab.evaluate(() => finish(42));
  expect(await a.texts('results', '.later')).toEqual({ result: '42' });

  const flags = { bubbles: true, composed: true, cancelable: true };
  expect(await a.call('dispatchEvent', { type: 'ping', detail: { type: 'number', text: '7' }, ...flags })).toBe(false);
  expect(await tab.evaluate(() => [heard, used])).toEqual([7, 0]);
  await expect.poll(() => a.recorder.lines('dispatch')).toEqual(['dispatch x-a ping']);
});

const FORM_PAGE = {
  html: '<form id="f"><label for="a">A</label><x-a id="a" name="field"></x-a></form>',
  script: `customElements.define('x-a', class extends HTMLElement {
    static formAssociated = true;
    constructor() {
      super();
      const internals = (window.internals = this.attachInternals());
      internals.states.add('busy');
      internals.role = 'slider';
      internals.ariaValueNow = '3';
      internals.setFormValue('early');
      internals.setValidity({ tooShort: true }, 'Too short');
    }
  });`,
};

test('reads ElementInternals', async ({ tab, site }) => {
  const a = await inspect(tab, site, FORM_PAGE);
  expect(await a.texts('internals')).toEqual({
    states: '["busy"]',
    'form value': 'early',
    valid: 'false',
    validationMessage: 'Too short',
    willValidate: 'true',
    form: '<form#f>',
    labels: '[<label>]',
    role: 'slider',
    ariaValueNow: '3',
  });
  expect((await a.members('internals')).find(({ name }) => name === 'valid').note).toBe('tooShort');
});

test('says so where a form value was set before the panel opened', async ({ tab, site }) => {
  const a = await inspect(tab, site, FORM_PAGE, { late: true });
  const formValue = async () => (await a.members('internals'))[1].value;
  expect((await formValue()).type).toBe('unread');
  await a.call('runGetter', { path: ['internals', 'form value'] });
  expect((await formValue()).text).toBe('early');
  await a.call('editValue', { path: ['attributes', 'name'], value: null });
  expect((await formValue()).text).toContain('unknown');
  await tab.evaluate(() => internals.setFormValue('later', 'state'));
  expect(await a.texts('internals')).toMatchObject({ 'form value': 'later', 'form state': 'state' });
});

test('keeps no inspected element alive', async ({ tab, site }) => {
  const a = await inspect(
    tab,
    site,
    vanilla('self = this; value = 1; get me() { return this; } get() { return this; }'),
  );
  await a.members('properties');
  await a.call('runGetter', { path: ['properties', '.me'] });
  await a.edit(['properties', '.value'], '2');
  await a.invoke('get', '');
  await tab.evaluate(() => {
    window.ref = new WeakRef(document.querySelector('x-a'));
    ref.deref().remove();
  });
  await expect(a.members('properties')).rejects.toThrow('left the document');
  await expect
    .poll(() => tab.collectGarbage().then(() => tab.evaluate(() => !ref.deref())), { timeout: 20_000 })
    .toBe(true);
});
