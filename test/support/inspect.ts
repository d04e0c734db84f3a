import { until } from '../../src/driver/until.ts';
import { parseLiteral, parseLiterals } from '../../src/model/literal.ts';
import type { PageOptions, Site } from './site.ts';
import type { Tab } from './tab.ts';

/** Opens a page, with no DevTools, and asks the inspector's questions about its defined element `#a`. */
export async function inspect(tab: Tab, site: Site, page: PageOptions, { late = false } = {}) {
  const url = site.page(page);
  if (late) await tab.goto(url);
  const recorder = await tab.record();
  if (!late) await tab.goto(url);
  const { session } = recorder;

  const { document, id } = await until('the element to be in the tree', async () => {
    const top = session.documents.find((each) => each.url === url);
    const [found] = top ? await session.call(top.id, 'matchSelector', { selector: '#a:defined' }) : [];
    return found && { document: top.id, id: found };
  });
  const about = (element) => {
    const call = (name, args = {}) => session.call(document, name, { element, ...args });
    const members = async (...path) => (await call('listMembers', { path, from: null })).members;
    return {
      id: element,
      recorder,
      call,
      members,
      /** The members' texts by name. */
      texts: async (...path) =>
        Object.fromEntries((await members(...path)).map(({ name, value }) => [name, value.text])),
      edit: (path, literal) => call('editValue', { path, value: parseLiteral(literal) }),
      invoke: (name, args) => call('callMethod', { path: ['methods', `.${name}`], args: parseLiterals(args) }),
      /** The same for another element of the tree. */
      other: async (selector) =>
        about(await until(selector, async () => (await call('matchSelector', { selector }))[0])),
    };
  };
  return about(id);
}
