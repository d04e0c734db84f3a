import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { serveOnLoopback } from '../../src/driver/loopback.ts';
import { ceDevtools, expect, test } from '../support/index.ts';

test('`open` shows a page with the panel recording, and leaves nothing behind on Ctrl-C', async ({
  product,
  folder,
}) => {
  test.skip(spawnSync('Xvfb', ['-help']).error !== undefined, 'Needs Xvfb for a display.');
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const requests = [];
  // Only while recording from load does the constructor have a caller: the extension, and not the parser.
  const server = await serveOnLoopback((request, response) => {
    requests.push(request.url);
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<script>
      customElements.define('x-a', class extends HTMLElement {
        constructor() { super(); fetch(new Error().stack.match(/:\\d+:\\d+/g).length > 1 ? '/recorded' : '/unrecorded'); }
      });</script><x-a></x-a>`);
  });
  const [display] = await once(xvfb.stdout, 'data');
  const env = { DISPLAY: `:${String(display).trim()}`, WAYLAND_DISPLAY: undefined, TMPDIR: folder };
  const running = ceDevtools(['open', `http://127.0.0.1:${server.port}/`, '--browser', product], { env });
  try {
    await expect.poll(() => running.output.stdout + running.output.stderr, { timeout: 60_000 }).toContain('Opened');
    await expect.poll(() => requests).toContain('/recorded');
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^ce-devtools-/)]);
  } finally {
    running.child.kill('SIGINT');
    await running;
    server.close();
    xvfb.kill();
  }
  expect(await running).toMatchObject({ status: 130, stderr: '' });
  expect(readdirSync(folder)).toEqual([]);
});
