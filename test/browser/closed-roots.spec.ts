import { recordWithTree } from '../support/followed-tree.ts';
import { expect, test } from '../support/index.ts';

const HIDDEN =
  '<div id=hidden><template shadowrootmode=closed shadowrootclonable><x-secret></x-secret></template></div>';
const into = (node) => `<p id=host></p><script>host.attachShadow({ mode: 'open' }).append(${node})</script>`;

// From load, open roots are searched only where one of these ways can have put a parsed root inside.
const PAGES = {
  'in the document': HIDDEN,
  'in an open declarative root': `<p><template shadowrootmode=open>${HIDDEN}</template></p>`,
  'moved into an open root': HIDDEN + into('hidden'),
  'cloned from a template into an open root': `<template id=source>${HIDDEN}</template>${into('document.importNode(source.content, true)')}`,
};

for (const [where, html] of Object.entries(PAGES)) {
  test(`a closed declarative root is found ${where}`, async ({ tab, site }) => {
    const { lines } = await recordWithTree(tab);
    await tab.goto(site.page({ html }));
    await expect.poll(lines).toEqual(['x-secret']);
  });
}
