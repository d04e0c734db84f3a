import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ensureBrowser } from '../../src/driver/install.ts';
import { ceDevtools, expect, ROOT, run, test, writeFiles } from '../support/index.ts';

test.skip(process.platform !== 'linux', 'The stand-ins for other machines’ browsers are shell scripts.');

const PAGE = `<x-a></x-a><script>customElements.define('x-a', class extends HTMLElement {
  connectedCallback() { throw new Error('no'); }
})</script>`;

const NO_SANDBOX = `cat >&2 <<END
[7:7:0101/000000.0:ERROR:dbus/bus.cc:1] Failed to connect to the bus
[7:7:0101/000000.0:FATAL:zygote_host_impl_linux.cc:1] No usable sandbox! Advice follows.
#0 0x55 <unknown>
[end of stack trace]
END
exit 1`;

function writePrograms(folder, programs: Record<string, string>) {
  for (const [name, script] of Object.entries(programs)) {
    writeFiles(folder, { [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(folder, name), 0o755);
  }
}

test('tries the next browser when one does not start, under a long TMPDIR', async ({ folder }) => {
  const real = await ensureBrowser('chrome');
  writePrograms(folder, { 'bin/chromium': NO_SANDBOX, 'bin/google-chrome': `exec ${real} "$@"` });
  writeFiles(folder, { 'page.html': PAGE });
  const TMPDIR = join(folder, 'long'.repeat(25));
  mkdirSync(TMPDIR);
  const env = { PATH: join(folder, 'bin') + delimiter + process.env.PATH, CHROMIUM: undefined, TMPDIR };
  const { status, stderr } = await ceDevtools(['check', 'page.html', '--wait', '0'], { cwd: folder, env });
  expect(stderr).toContain('bin/chromium did not start. The browser has ended: No usable sandbox! Advice follows.\n');
  expect(status).toBe(1);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('offers --no-sandbox, and passes it on', async ({ folder }) => {
  writePrograms(folder, { chromium: `echo "$@" > arguments\n${NO_SANDBOX}` });
  writeFiles(folder, { 'page.html': PAGE });
  const check = (...flags) =>
    ceDevtools(['check', 'page.html', ...flags], { cwd: folder, env: { CHROMIUM: './chromium' } });
  const timesPassed = () => readFileSync(join(folder, 'arguments'), 'utf8').split('--no-sandbox').length;
  expect(await check()).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*No usable sandbox.*--no-sandbox.*\n$/),
  });
  const unasked = timesPassed();
  await check('--no-sandbox');
  expect(timesPassed()).toBe(unasked + 1);
});

test('gives a snap its profile and the extension in a folder that it may read', async ({ folder }) => {
  writePrograms(folder, {
    'chromium-browser': `exec ${folder}/snap/bin/chromium "$@"`,
    'snap/bin/chromium': `exec ${await ensureBrowser('chrome')} "$@"`,
  });
  writeFiles(folder, { 'page.html': PAGE });
  const env = { HOME: folder, CHROMIUM: './chromium-browser' };
  const running = ceDevtools(['check', 'page.html', '--wait', '1000'], { cwd: folder, env });
  const common = join(folder, 'snap/chromium/common');
  await expect(() => {
    readFileSync(join(common, readdirSync(common)[0], 'ce-devtools-extension/manifest.json'));
  }).toPass({ intervals: [100], timeout: 30_000 });
  expect((await running).status).toBe(1);
  expect(readdirSync(common)).toEqual([]);
});

test('shows progress and colour on a terminal', async ({ folder }) => {
  test.skip(spawnSync('script', ['--version']).error !== undefined, 'Needs `script` for a terminal.');
  writeFiles(folder, { 'page.html': PAGE });
  const command = `"${process.execPath}" "${join(ROOT, 'bin/ce-devtools.js')}" check page.html --wait 0`;
  const env = { TERM: 'xterm-256color', CI: undefined, NO_COLOR: undefined };
  const { stdout } = await run('script', ['--quiet', '--command', command, '/dev/null'], { cwd: folder, env });
  expect(stdout).toContain('\r\x1b[KLoading page.html (0 s)');
  expect(stdout).toContain('\r\x1b[Kce-devtools: Uncaught');
  expect(stdout).toMatch(/\[31m.*error {2}callback-threw/);
});
