import { ElementTree } from '../../../src/model/tree/element-tree.ts';
import { expect, type Tab } from '../../support/index.ts';

/** Records the tab, and gives the inspector's view of the first element with a name. */
export async function attach(tab: Tab) {
  const tree = new ElementTree();
  const recorder = await tab.record({ setUp: (session) => tree.follow(session) });
  const nodes = () => [...(tree.top?.nodes.values() ?? [])].filter(({ element }) => element);

  async function inspect(tag: string) {
    const find = () => nodes().find(({ name, definition }) => name === tag && definition);
    await expect.poll(() => !!find()).toBe(true);
    const { document, element } = find()!;
    const call = (name, args = {}) => recorder.session.call(document, name, { element, ...args });
    const members = async (...path) => (await call('listMembers', { path, from: null })).members;
    return {
      attributes: async () => (await call('inspectElement')).attributes,
      members,
      member: async (list, name) => (await members(list)).find((member) => member.name === name),
      async edit([list, ...names]: string[], value: string | number) {
        const path = [list];
        for (const name of names) path.push((await members(...path)).find((member) => member.name === name).step);
        await call('editValue', { path, value: { type: typeof value, text: String(value) } });
      },
    };
  }

  /** Events as `kind tag name`, indented by depth. */
  const outline = (...kinds: string[]) =>
    recorder.events
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ depth, kind, tag, name }) => `${' '.repeat(depth)}${kind} ${tag} ${name}`.trimEnd());
  const writes = (property: string) =>
    recorder.events
      .filter(({ kind, name }) => kind === 'property' && name === property)
      .map(({ oldValue, newValue }) => [oldValue, newValue]);
  const libraryOf = (tag: string) => recorder.definitions.find(({ name }) => name === tag)?.library;

  /** Returns once all that the page has done so far has arrived, without the mark and what that causes. */
  async function drain(tag: string) {
    await tab.evaluate((name) => void document.querySelector(name).toggleAttribute('data-mark'), tag);
    const mark = () => recorder.events.findIndex(({ name }) => name === 'data-mark');
    await expect.poll(mark, { intervals: [20] }).not.toBe(-1);
    recorder.events.splice(mark());
  }
  return { recorder, nodes, inspect, outline, writes, libraryOf, drain };
}

export const IONIC_LAZY = `<script type="module" src="/node_modules/@ionic/core/dist/ionic/ionic.esm.js"></script>`;
