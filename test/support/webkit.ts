import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { callSource } from '../../src/driver/browser.ts';
import { serveOnLoopback } from '../../src/driver/loopback.ts';
import { until } from '../../src/driver/until.ts';
import { Tab } from './tab.ts';

const KEYS = { Backspace: '\uE003', Enter: '\uE007', Escape: '\uE00C', ArrowUp: '\uE013', ArrowDown: '\uE015' };

async function freePort() {
  const server = await serveOnLoopback(() => {});
  server.close();
  return server.port;
}

/** WebDriver has one current window, so each command first goes to its own. */
function tabDriver(command, handle) {
  const send = async (path, body?, method?) => (await command('/window', { handle }), command(path, body, method));
  const act = (type, action) => send('/actions', { actions: [{ type, id: type, actions: action }] });
  return {
    async evaluate(code, arg) {
      const script = `const done = arguments[0];
        (async () => (${callSource(code, arg)}))().then((value) => done({ json: JSON.stringify(value) }), (error) => done({ thrown: String(error) }))`;
      const { json, thrown } = await send('/execute/async', { script, args: [] });
      if (thrown) throw new Error(thrown);
      return json ? JSON.parse(json) : undefined;
    },
    mouse: (type, { x, y }) =>
      act('pointer', [
        type === 'move'
          ? { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }
          : { type: type === 'down' ? 'pointerDown' : 'pointerUp', button: 0 },
      ]),
    key: (key) =>
      act(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
      ),
    reload: () => send('/refresh', {}),
    screenshot: () => send('/screenshot'),
    raw: {
      navigate: (url) => send('/url', { url }),
      activate: () => command('/window', { handle }),
      close: () => send('/window', undefined, 'DELETE'),
    },
  };
}

/** WebKitGTK on a display of its own, with as much of `TestBrowser` as tests without the extension need. */
export async function launchWebKit() {
  const home = await mkdtemp(join(tmpdir(), 'ce-webkit-'));
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x900x24', '-nolisten', 'tcp']);
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const env = { ...process.env, HOME: home, DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: undefined };
  // A group of its own, so that the browser can be ended with it.
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore', detached: true });
  const end = () => {
    process.off('exit', end);
    display.kill();
    if (driver.exitCode === null) process.kill(-driver.pid!, 'SIGKILL');
  };
  process.once('exit', end);

  async function request(path, body?, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until('WebKitWebDriver', () => request('/status'));
  const { sessionId } = await request('/session', { capabilities: {} });
  const command = (path, ...rest) => request(`/session/${sessionId}${path}`, ...rest);
  const first = await command('/window');
  const tabs: Tab[] = [];
  return {
    async newTab() {
      await command('/window', { handle: first });
      const { handle } = await command('/window/new', { type: 'window' });
      tabs.push(new Tab(tabDriver(command, handle), undefined));
      return tabs.at(-1)!;
    },
    async reset() {
      for (const tab of tabs.splice(0)) await tab.close();
    },
    async close() {
      end();
      await rm(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
