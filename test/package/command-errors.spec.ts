import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveOnLoopback } from '../../src/driver/loopback.ts';
import { ceDevtools, expect, test, writeFiles } from '../support/index.ts';

function expectFailure({ status, stdout, stderr }, message) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^ce-devtools: [^\p{Cc}]+\n$/u);
  expect(stderr).toContain(message);
}

test('prints its help', async () => {
  const { status, stdout } = await ceDevtools(['check', '--help']);
  expect(status).toBe(0);
  expect(stdout).toContain('ce-devtools record URL|FILE --out TRACE [--wait MS]');
});

test('says in one line what is wrong with its input', async ({ folder }) => {
  writeFiles(folder, {
    'page.html': '<p>',
    'empty.html': '',
    'element.js': 'this.innerHTML = `<p>`;',
    'other.json': '{"traceEvents": []}',
    'cut.json': '{"traceEvents": [{"name": "\u001b[2J',
  });
  const cases = {
    'check page.html --jsno': 'Unknown check option "--jsno"',
    'check missing.html': 'Cannot read missing.html: no such file or directory.',
    'check \u001b[2J.html': 'Cannot read \\u001b[2J.html',
    'check www.example.test': 'A URL must begin with http://',
    'check page.html --baseline none.json': 'Cannot read the baseline none.json. The system says: no such file',
    'check page.html --baseline other.json --update-baseline': 'It is not a baseline',
    'check page.html empty.html': 'it is empty',
    'check element.js': 'neither an HTML page nor a trace',
    'check other.json': 'another tool’s trace',
    'check cut.json --json': 'truncated',
    'record other.json --out out.json': 'other.json is not a page',
    'record page.html --out missing/out.json': 'Cannot write missing/out.json: no such file or directory.',
    'record page.html --out .': 'it is a folder',
    'record page.html --out ./page.html': 'it is the page to record',
  };
  for (const [line, message] of Object.entries(cases)) {
    expectFailure(await ceDevtools(line.split(' '), { cwd: folder }), message);
  }
});

test('says when the browser is missing or does not start', async ({ folder }) => {
  writeFiles(folder, { 'page.html': '<p>' });
  const check = (CHROMIUM) => ceDevtools(['check', 'page.html'], { cwd: folder, env: { CHROMIUM } });
  expectFailure(await check('/no/such/browser'), 'CHROMIUM is set to /no/such/browser, which is not a program.');
  expectFailure(await check(process.execPath), 'The browser has ended');
});

test('leaves the output as it was when the page cannot be loaded', async ({ folder, site }) => {
  const hangsUp = await serveOnLoopback((request) => request.socket.destroy());
  const cases = {
    [`http://127.0.0.1:${hangsUp.port}/`]: 'net::ERR_',
    [site.page({ html: 'Not here', status: 404 })]: 'HTTP status 404',
    [site.page({ html: `<script>location = 'http://127.0.0.1:${hangsUp.port}/'</script>` })]: 'cannot be loaded',
  };
  writeFiles(folder, { 'trace.json': 'precious' });
  for (const [url, message] of Object.entries(cases)) {
    expectFailure(await ceDevtools(['record', url, '--out', 'trace.json'], { cwd: folder }), message);
  }
  hangsUp.close();
  expect(readdirSync(folder)).toEqual(['trace.json']);
  expect(readFileSync(join(folder, 'trace.json'), 'utf8')).toBe('precious');
});
