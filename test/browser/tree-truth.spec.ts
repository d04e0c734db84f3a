import { NodeFlag } from '../../src/protocol/tree.ts';
import { recordWithTree } from '../support/followed-tree.ts';
import { expect, test } from '../support/index.ts';

const PROGRAMS = Number(process.env.PROGRAMS ?? 10);
const ROUNDS = 5;

const rootMode = ({ flags }) => (flags & NodeFlag.openRoot ? 'open' : flags & NodeFlag.closedRoot ? 'closed' : 'none');
const describe = (node) => [node.name, node.idAttribute, node.state, rootMode(node)].join(' ');

for (const order of ['dom', 'rendered'] as const) {
  test(`after random changes the patched tree equals a fresh walk, in ${order} order`, async ({ tab, site }) => {
    await tab.goto(site.page({ html: '<body>' }));
    const { lines } = await recordWithTree(tab, { settings: { order } });
    let largest = 0;
    for (let seed = 1; seed <= PROGRAMS; seed++) {
      await tab.evaluate(async (seed) => {
        window.program?.finish();
        window.program = (await import('/fixtures/programs/tree-program.js')).treeProgram(seed);
      }, seed);
      for (let round = 1; round <= ROUNDS; round++) {
        const walked = await tab.evaluate((order) => program.change(50).then(() => program.walk(order)), order);
        await expect
          .poll(() => lines(describe), { message: `seed ${seed}, round ${round}`, intervals: [20] })
          .toEqual(walked);
        largest = Math.max(largest, walked.length);
      }
    }
    expect(largest).toBeGreaterThan(20);
  });
}

test('a tree 1,000 levels deep, through shadow roots, is shown and removed', async ({ tab, site }) => {
  const { lines } = await recordWithTree(tab);
  await tab.goto(
    site.page({ html: '<body hidden>', script: `customElements.define('x-level', class extends HTMLElement {})` }),
  );
  await tab.evaluate(() => {
    for (let level = 0, parent = document.body; level < 1000; level++) {
      const element = parent.appendChild(document.createElement('x-level'));
      parent = level % 2 ? element : element.attachShadow({ mode: 'closed' });
    }
  });
  await expect.poll(() => lines().at(-1)).toBe(`${' '.repeat(999)}x-level`);
  await tab.evaluate(() => document.querySelector('x-level').remove());
  await expect.poll(lines).toEqual([]);
});

test('changes during the first walk of a large page are not lost', async ({ tab, site }) => {
  await tab.goto(site.page({ html: `<body hidden>${'<x-row><x-cell></x-cell></x-row>'.repeat(15_000)}` }));
  await tab.evaluate(() => {
    let turn = 0;
    window.timer = setInterval(() => {
      const rows = document.body.children;
      const row = rows[(++turn * 7919) % rows.length];
      row.id = `moved${turn}`;
      document.body.insertBefore(row, rows[(turn * 104_729) % rows.length]);
      rows[(turn * 31) % rows.length].remove();
    });
  });
  const { tree, lines } = await recordWithTree(tab);
  await expect.poll(() => tree.customElements).toBeGreaterThan(20_000);
  const walked = await tab.evaluate(
    () => (clearInterval(timer), [...document.querySelectorAll('body *')].map(({ id }) => id).join()),
  );
  await expect
    .poll(
      () =>
        lines((node) => node.idAttribute)
          .join()
          .replaceAll(' ', '') === walked,
    )
    .toBe(true);
});

test('a declarative root is found though its host was walked before the parser got to it', async ({ tab, site }) => {
  const { lines } = await recordWithTree(tab);
  let release;
  const held = site.file('held.js', new Promise((resolve) => (release = resolve)));
  const host = (name, mode, before) =>
    `<${name}>${before}<template shadowrootmode=${mode}><x-in-${mode}></x-in-${mode}></template></${name}>`;
  const html = host('x-outer', 'closed', host('x-inner', 'open', `<script src="${held}"></script>`));
  await tab.goto(site.page({ html }), { wait: false });
  await expect.poll(lines).toEqual(['x-outer', ' x-inner']);
  release('');
  await expect.poll(lines).toEqual(['x-outer', ' x-in-closed', ' x-inner', '  x-in-open']);
});

test('a search that takes many slices finds every match', async ({ tab, site }) => {
  const html = Array.from({ length: 20_000 }, (_, index) => `<x-a n="${index}"></x-a>`).join('');
  await tab.goto(site.page({ html }));
  const { session, tree } = await recordWithTree(tab);
  await expect.poll(() => tree.customElements).toBe(20_000);
  const [{ id }] = session.documents;
  expect(await session.call(id, 'matchAttribute', { text: '9999' })).toHaveLength(2);
  expect(await session.call(id, 'matchSelector', { selector: '[n$="0"]' })).toHaveLength(2000);
});
