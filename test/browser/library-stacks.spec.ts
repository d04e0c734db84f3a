import { expect, type Site, type Tab, test } from '../support/index.ts';
import { type Stack, STACKS } from './libraries/stacks.ts';
import { attach } from './libraries/support.ts';

const PRELUDE = `<script>
  var log = [];
  addEventListener('error', ({ message }) => log.push('error: ' + message));
  addEventListener('unhandledrejection', ({ reason }) => log.push('rejection: ' + reason));
  console.error = (error) => log.push('console: ' + error);
  async function settle(element) {
    await (element.updateComplete ?? element.componentOnReady?.());
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  }
</script>`;

async function load(tab: Tab, site: Site, { tag, attribute, html = '', script, headScript }: Stack) {
  await tab.activate();
  await tab.goto(
    site.page({
      script,
      headScript,
      html: `${PRELUDE}${html}<${tag} id="parsed" ${attribute}="1">text</${tag}><p></p>`,
    }),
  );
  await tab.evaluate(`customElements.whenDefined('${tag}').then(() => settle(parsed))`);
}

/** Runs in the page, and returns all that the page can tell of how it went. It can be run again. */
async function exercise({ tag, attribute }) {
  const loadLog = [...log];
  const type = customElements.get(tag);
  const element = document.createElement(tag);
  element.id = 'made';
  document.body.append(element);
  await settle(element);
  element.setAttribute(attribute, '2');
  await settle(element);
  const markup = (node) =>
    node.nodeType === Node.TEXT_NODE
      ? node.data.replace(/\?lit\$\d+\$/g, '')
      : [
          node.nodeName,
          ...Array.from(node.attributes ?? [], ({ name, value }) => `${name}=${value}`),
          Array.from(node.shadowRoot?.childNodes ?? [], markup),
          Array.from(node.childNodes, markup),
        ];
  const dom = [markup(parsed), markup(element)];
  const identity = [
    element instanceof type,
    element.constructor === type,
    (await customElements.whenDefined(tag)) === type,
  ];
  element.remove();
  await settle(element);
  return { log: [...loadLog, ...log.splice(loadLog.length)], dom, identity, className: element.constructor.name };
}

for (const [title, stack] of Object.entries(STACKS)) {
  const { tag, attribute, minified, proof, silentUpgrade } = stack;

  test(`${title} works the same at every level, and is recorded`, async ({ tab, plainTab, site }) => {
    const run = (where: Tab) => where.evaluate(exercise, { tag, attribute });
    const [expected, dormant] = await Promise.all(
      [plainTab, tab].map(async (where) => {
        await load(where, site, stack);
        if (proof) expect(await where.evaluate(proof), proof).toBe(true);
        return run(where);
      }),
    );
    expect(expected.log.filter((line) => /^(error|rejection|console)/.test(line))).toEqual([]);
    if (!minified) expect(expected.className).toBe('Probe');
    expect(dormant, 'dormant').toEqual(expected);

    const { recorder, nodes, drain } = await attach(tab);
    for (const level of ['attached late', 'from load']) {
      if (level === 'from load') {
        recorder.clear();
        await load(tab, site, stack);
      }
      const states = () =>
        nodes()
          .filter(({ name }) => name === tag)
          .map(({ state }) => state);
      await expect.poll(states, level).toEqual(['defined']);
      expect(await run(tab), level).toEqual(expected);
      await drain(tag);

      const { document } = recorder.events.at(-1)!;
      const definitions = recorder.definitions.filter((each) => each.document === document && each.name === tag);
      expect(
        definitions.map(({ className, error }) => [className, error]),
        level,
      ).toEqual([[expected.className, null]]);
      const story = recorder.events
        .filter((event) => event.tag === tag && event.document === document)
        .filter(({ kind, name }) => kind.endsWith('connected') || (kind === 'attribute' && name === attribute))
        .map(({ kind, newValue }) => (newValue ? `${kind} ${newValue as string}` : kind));
      const loading = level === 'from load' && !silentUpgrade ? ['attribute 1', 'connected'] : [];
      expect(story, level).toEqual([...loading, 'connected', 'attribute 2', 'disconnected']);
    }
  });
}
