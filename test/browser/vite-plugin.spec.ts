import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../../src/driver/until.ts';
import { APP, writeApp } from '../support/bundled-app.ts';
import { expect, ROOT, run, writeFiles } from '../support/index.ts';
import { ROWS, shows, showTab, test } from '../support/served.ts';
import { goTo } from './inspector-view.ts';

const config = (comment = '') => `import customElements from 'custom-elements-devtools/vite';
  export default { base: '/app/', plugins: [customElements()], server: { port: 0, fs: { strict: false } } }; ${comment}`;

test('one line gives the panel, with manifests, and adds nothing to a build', async ({ folder, visit, product }) => {
  test.skip(product !== 'chrome', 'The panel and the script are those that serve.spec.ts tries in each browser.');
  writeApp(folder);
  symlinkSync(ROOT, join(folder, 'node_modules/custom-elements-devtools'), 'junction');
  const dependencies = { '@shoelace-style/shoelace': '*', 'clock-kit': '*', absent: '*' };
  writeFiles(folder, {
    'vite.config.js': config(),
    'package.json': JSON.stringify({ ...JSON.parse(APP['package.json']), dependencies }),
    'node_modules/clock-kit/package.json':
      '{"type": "module", "main": "index.js", "customElements": "../../package.json"}',
  });
  const vite = (...args) =>
    run(process.execPath, [join(ROOT, 'node_modules/vite/bin/vite.js'), ...args], {
      cwd: folder,
      env: { XDG_STATE_HOME: join(folder, '.state'), NO_COLOR: '1' },
    });

  const dev = vite();
  try {
    const printed = (label) => until(label, () => new RegExp(`${label}: +(\\S+)\\n`).exec(dev.output.stdout)?.[1]);
    const [app, address] = [new URL(await printed('Local')), new URL(await printed('Custom Elements'))];
    expect(address.port).toBe(app.port);
    expect(address.origin).not.toBe(app.origin);
    const page = await visit(app.href);
    const panel = await visit(address.href);
    await panel.click({ selector: ROWS, text: 'sl-badge' });
    await goTo(panel, 'API');
    await shows(panel, /Badges are used to draw attention/, '.inspector');
    await shows(panel, /From load/, '.app-bar');
    expect(dev.output.stderr).toContain('The manifest of clock-kit was not read: it lies outside the package');
    await showTab(panel, 'findings');
    await panel.click({ selector: '.row', text: '[object Object]' });
    await shows(panel, /seed-list\.ts:6/);
    expect(await page.evaluate(() => [localStorage.length, sessionStorage.length])).toEqual([0, 0]);

    // Vite restarts, and reloads the page.
    await page.evaluate(() => document.body.append(document.createElement('x-before')));
    await showTab(panel, 'elements');
    await shows(panel, /x-before/, ROWS);
    await page.activate();
    writeFiles(folder, { 'vite.config.js': config('// changed').replace('port: 0', `port: ${app.port}`) });
    await page.waitFor(() => document.querySelector('seed-list') && !document.querySelector('x-before'));
    await panel.activate();
    await shows(panel, /^(?![^]*x-before)[^]*seed-list/, ROWS);
  } finally {
    dev.child.kill();
    await dev;
  }

  expect((await vite('build')).status).toBe(0);
  const built = readdirSync(join(folder, 'dist'), { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile(),
  );
  expect(built).toHaveLength(2);
  for (const { parentPath, name } of built)
    expect(readFileSync(join(parentPath, name), 'utf8')).not.toContain('ce-devtools');
});
