// Who may use the server, and what a page can make it do.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { BOUNDS } from '../../src/server/sockets.ts';
import { ceDevtools, ROOT, writeFiles } from '../support/index.ts';
import { test } from '../support/served.ts';
import { attachedPanel, connect, pageSocket, panelSocket, request, SITE } from '../support/sockets.ts';

const TRACE = join(ROOT, 'test/fixtures/files/trace-v1.json');
const bearer = ({ panel }) => ({ authorization: `Bearer ${new URL(panel).hash.slice(1)}` });
const data = (json) => ({ type: 'data', sequence: 1, json });

test('only the panel, with its secret, origin and host, may inspect', async ({ serve, folder }) => {
  const server = await serve();
  const secret = new URL(server.panel).hash.slice(1);
  const rebound = { host: `rebound.test:${server.port}`, origin: `http://rebound.test:${server.port}` };
  const elsewhere = await serve();
  const refused = [
    { secret: '' },
    { secret: new URL(elsewhere.panel).hash.slice(1) },
    { origin: SITE },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    rebound,
  ];
  for (const change of refused)
    await expect(panelSocket(server, change), JSON.stringify(change)).rejects.toThrow('403');
  await expect(connect(new URL(`panel?secret=${secret}`, server.panel), {})).rejects.toThrow('403');
  await expect(connect(new URL('page?page=a&frame=0', server.panel), rebound)).rejects.toThrow('403');
  await attachedPanel(server);

  for (const path of ['/info', '/manifests']) {
    const attempts = [{}, { ...bearer(server), origin: SITE }, { ...bearer(server), ...rebound }, bearer(server)];
    const answers = await Promise.all(attempts.map((headers) => request(server, path, headers)));
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 200]);
  }
  for (const path of ['/', '/client.js']) {
    expect((await request(server, path, rebound)).status).toBe(403);
    const { status, body, headers } = await request(server, path, { host: `localhost:${server.port}` });
    expect([status, (server.script + body).includes(secret)]).toEqual([200, false]);
    expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
  }
  for (const path of ['/../vite.js', '/%2e%2e/vite.js', '/%']) expect((await request(server, path)).status).toBe(404);
  if (process.platform !== 'win32') expect(statSync(join(folder, 'ce-devtools/key')).mode & 0o077).toBe(0);
});

test('a page cannot act as the panel, or read or join another page', async ({ serve }) => {
  const server = await serve();
  const mine = await pageSocket(server, 'mine');
  const panel = await attachedPanel(server, 'mine');
  await mine.hears('greet');
  const origin = 'http://other.localhost';
  const other = await pageSocket(server, 'other', { origin });
  other.say(data('unasked'));
  await panel.hears(`${origin}/other`);
  mine.say(data('private'));
  await panel.hears('private');
  panel.say({ type: 'frame', frameId: 0, command: { type: 'ping', token: 'mine' } });
  await mine.hears('ping');
  other.say({ type: 'frame', frameId: 0, command: { type: 'reload' } });
  expect(await other.closed).toBe(1008);
  expect(other.heard).toEqual([]);

  for (const options of [{ origin }, { origin, frame: 1 }])
    expect(await (await pageSocket(server, 'mine', options)).closed).toBe(1008);
  expect(await (await pageSocket(server, 'liar', { origin, url: SITE })).closed).toBe(1008);
  expect(JSON.stringify([panel.heard, mine.heard])).not.toMatch(/unasked|reload|liar|frame-closed/);
});

test('what a page sends is bounded', async ({ serve }) => {
  const server = await serve();
  const shown = await pageSocket(server, 'shown');
  const panel = await attachedPanel(server, 'shown');
  await shown.hears('greet');
  const large = 'x'.repeat(2 * BOUNDS.unaskedBytes);
  shown.say(data(large));
  expect((await panel.hears('xxx')).message.json).toHaveLength(large.length);
  const unshown = await pageSocket(server, 'unshown');
  unshown.say(data(large));
  expect(await unshown.closed).toBe(1006);
  for (const text of ['{', 'null', '{"type":"data","sequence":-1,"json":""}']) {
    const page = await pageSocket(server, 'malformed');
    page.socket.send(text);
    expect(await page.closed).toBe(1008);
  }
  shown.socket.send(Buffer.alloc(BOUNDS.messageBytes + 1));
  expect(await shown.closed).toBe(1009);

  const origin = 'http://many.localhost';
  for (let i = 0; i < BOUNDS.documentsOfOrigin; i++) await pageSocket(server, `page-${i}`, { origin });
  await expect(pageSocket(server, 'one-more', { origin })).rejects.toThrow('403');
  await pageSocket(server, 'welcome');
  await panel.hears('welcome');
});

test('a sleeping page keeps its panel, and two panels take turns', async ({ serve }) => {
  const server = await serve();
  const phone = await pageSocket(server, 'phone');
  await pageSocket(server, 'desk');
  const panel = await attachedPanel(server, 'phone');
  await phone.hears('greet');
  await panel.hears('desk');
  phone.say({ type: 'pong' });
  await panel.hears('pong');
  phone.socket.terminate();
  await expect.poll(() => panel.heard.at(-1)).toMatchObject({ pages: [{ id: 'desk' }], chosen: 'phone' });
  (await pageSocket(server, 'phone', { resumed: true })).say(data('awake'));
  await panel.hears('awake');
  expect(JSON.stringify(panel.heard)).not.toContain('frame-closed');

  const newer = await attachedPanel(server, 'phone');
  await panel.hears('displaced');
  panel.say({ type: 'take-over' });
  await Promise.all([newer.hears('displaced'), panel.hears('reinstated')]);
  panel.socket.close();
  await newer.hears('reinstated');
});

test('it listens on loopback, or where --host says', async ({ serve }) => {
  test.skip(process.platform !== 'linux', 'Only Linux has more than one loopback address.');
  for (const [args, there, notThere] of [
    [[], '127.0.0.1', '127.0.0.2'],
    [['--host', '127.0.0.2'], '127.0.0.2', '127.0.0.1'],
  ] as const) {
    const server = await serve(['serve', '--port', '0', ...args]);
    expect([server.script, server.panel].map((url) => new URL(url).hostname)).toEqual([there, there]);
    await attachedPanel(server);
    await expect(request({ panel: server.panel.replace(there, notThere) }, '/')).rejects.toThrow('ECONNREFUSED');
    await expect(serve(['serve', '--port', server.port, ...args])).rejects.toThrow('the port is in use');
  }
});

test('view gives its trace to the panel alone, and names what is wrong with a file', async ({ serve, folder }) => {
  const server = await serve(['view', TRACE]);
  expect((await request(server, '/trace')).status).toBe(403);
  expect((await request(server, '/trace', bearer(server))).body).toBe(readFileSync(TRACE, 'utf8'));
  await expect(pageSocket(server, 'page')).rejects.toThrow('403');
  writeFiles(folder, { 'cut.json': readFileSync(TRACE).subarray(0, 500), 'page.html': '<p>' });
  const mistakes = { 'cut.json': /Cannot read cut.json/, 'page.html': /is not a trace/, 'none.json': /no such file/ };
  for (const [file, message] of Object.entries(mistakes)) {
    expect(await ceDevtools(['view', file], { cwd: folder })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  }
});
