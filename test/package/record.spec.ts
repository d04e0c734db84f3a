import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveOnLoopback } from '../../src/driver/loopback.ts';
import { ceDevtools, expect, test, writeFiles } from '../support/index.ts';

const eventsIn = (folder) =>
  JSON.parse(readFileSync(join(folder, 'trace.json'), 'utf8')).traceEvents.filter(({ ph }) => ph !== 'M');

test('records a file with its modules, and lists the costliest definition first', async ({ folder }) => {
  writeFiles(folder, {
    'trace.json': 'old',
    'my site/page #1.html': `<x-cheap></x-cheap><x-slöw></x-slöw>
      <script>alert('Nobody is here to answer')</script>
      <script type="module" src="lib/elements.js"></script><script src="gone.js"></script>`,
    'my site/lib/elements.js': `
      customElements.define('x-cheap', class extends HTMLElement {});
      customElements.define('x-slöw', class extends HTMLElement {
        connectedCallback() { for (const end = performance.now() + 300; performance.now() < end; ); }
      });`,
  });
  const { status, stdout, stderr } = await ceDevtools(['record', 'my site/page #1.html', '--out', 'trace.json'], {
    cwd: folder,
  });
  expect(stderr).toBe(`ce-devtools: The script ${join('my site', 'gone.js')} did not load: HTTP status 404.\n`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Definition.*\nx-slöw +1 .*\nx-cheap +1 /m);
  const slow = eventsIn(folder).filter(({ args }) => args.tag === 'x-slöw');
  expect(slow.map(({ cat }) => cat)).toEqual(['define', 'upgrade', 'connected']);
  expect(slow[2].dur).toBeGreaterThanOrEqual(299_000);
});

test('waits for data that is slow to come', async ({ folder, site }) => {
  const slow = await serveOnLoopback((_, response) => {
    void sleep(4500).then(() => response.writeHead(200, { 'access-control-allow-origin': '*' }).end('x-late'));
  });
  const url = site.page({
    script: `fetch('http://127.0.0.1:${slow.port}/').then((response) => response.text())
      .then((name) => customElements.define(name, class extends HTMLElement {}));`,
  });
  const { stdout } = await ceDevtools(['record', url, '--out', 'trace.json'], { cwd: folder });
  slow.close();
  expect(stdout).toMatch(/^x-late /m);
});

test('leaves nothing behind on Ctrl-C', async ({ folder, site }) => {
  const running = ceDevtools(['record', site.page({}), '--out', 'trace.json', '--wait', '600000'], {
    cwd: folder,
    env: { TMPDIR: folder },
  });
  // The draft of the trace, and the profile.
  await expect.poll(() => readdirSync(folder).length).toBe(2);
  running.child.kill('SIGINT');
  expect((await running).status).toBe(130);
  expect(readdirSync(folder)).toEqual([]);
});

test('ends on a page that never goes quiet', async ({ folder, site }) => {
  const url = site.page({
    html: '<x-a></x-a>',
    script: `customElements.define('x-a', class extends HTMLElement {});
      setInterval(() => document.querySelector('x-a').toggleAttribute('on'), 50);`,
  });
  expect((await ceDevtools(['record', url, '--out', 'trace.json'], { cwd: folder })).status).toBe(0);
  expect(eventsIn(folder).filter(({ cat }) => cat === 'attribute').length).toBeGreaterThan(10);
});

test('loses none of a large load, of any frame, with --wait 0', async ({ folder, site }) => {
  const script = `customElements.define('x-a', class extends HTMLElement {});
    document.body.insertAdjacentHTML('beforeend', '<x-a></x-a>'.repeat(20000));`;
  const url = site.page({ script, html: `<iframe src="${site.page({ script, crossSite: true })}"></iframe>` });
  expect((await ceDevtools(['record', url, '--out', 'trace.json', '--wait', '0'], { cwd: folder })).status).toBe(0);
  expect(eventsIn(folder).filter(({ cat }) => cat === 'connected').length).toBe(40_000);
});
