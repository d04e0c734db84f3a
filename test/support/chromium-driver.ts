import { CdpTarget } from '../../src/driver/cdp.ts';
import type { ChromiumTab } from '../../src/driver/chromium-tab.ts';
import { Chromium } from '../../src/driver/chromium.ts';
import { until } from '../../src/driver/until.ts';
import { openPrivateTab, setSiteAccess } from './chromium-pages.ts';
import type { BrowserDriver, DocumentDriver, Modifier, PanelDriver, TabDriver } from './driver.ts';

// prettier-ignore
const KEY_CODES = {
  Backspace: 8, Tab: 9, Enter: 13, Escape: 27, ' ': 32, PageUp: 33, PageDown: 34, End: 35, Home: 36,
  ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, Delete: 46, ContextMenu: 93, F2: 113, F10: 121,
};
const MODIFIER_BITS = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };
const MOUSE_TYPES = { move: 'mouseMoved', down: 'mousePressed', up: 'mouseReleased' };
const HEIGHT = 720;

const bits = (modifiers: Modifier[] = []) => modifiers.reduce((sum, modifier) => sum | MODIFIER_BITS[modifier], 0);
const capture = async (target) => (await target.send('Page.captureScreenshot')).data;

/** Input goes to the top-level page, so a frame's points are moved by its `origin`. */
function documentDriver(page, evaluate, origin = async () => [0, 0]): DocumentDriver {
  const dispatch = async (point, event) => {
    const [left, top] = await origin();
    await page.send('Input.dispatchMouseEvent', { x: left + point.x, y: top + point.y, ...event });
  };
  return {
    evaluate,
    mouse: (type, point, { button = 'left', clickCount = 1, modifiers, held }) =>
      dispatch(point, {
        type: MOUSE_TYPES[type],
        modifiers: bits(modifiers),
        ...(type === 'move' ? held && { button, buttons: 1 } : { button, clickCount }),
      }),
    wheel: (point, deltaX, deltaY, modifiers) =>
      dispatch(point, { type: 'mouseWheel', deltaX, deltaY, modifiers: bits(modifiers) }),
    async key(key, modifiers) {
      const letter = /^[a-z\d]$/i.test(key) ? key.toUpperCase() : '';
      const code = letter ? (/\d/.test(key) ? 'Digit' : 'Key') + letter : key === ' ' ? 'Space' : key;
      const windowsVirtualKeyCode = KEY_CODES[key] ?? (letter ? letter.charCodeAt(0) : 0);
      const event = { key, code, windowsVirtualKeyCode, modifiers: bits(modifiers) };
      const types = modifiers.every((modifier) => modifier === 'Shift');
      const text = !types ? '' : key === 'Enter' ? '\r' : Array.from(key).length === 1 ? key : '';
      await page.send('Input.dispatchKeyEvent', { ...event, type: text ? 'keyDown' : 'rawKeyDown', text });
      await page.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
    },
  };
}

const frameOrigin = (page, frameId) => async () => {
  const { backendNodeId } = await page.send('DOM.getFrameOwner', { frameId });
  return (await page.send('DOM.getBoxModel', { backendNodeId })).model.content;
};

const framesOf = (tree) => [tree.frame, ...(tree.childFrames ?? []).flatMap(framesOf)];

async function contextOf(target: CdpTarget, frameId: string) {
  let found;
  const unsubscribe = target.on('Runtime.executionContextCreated', ({ context }) => {
    if (context.auxData.isDefault && context.auxData.frameId === frameId) found = context.id;
  });
  await target.send('Runtime.enable');
  await target.send('Runtime.disable');
  unsubscribe();
  return found;
}

async function frameDriver(chromium: Chromium, page: CdpTarget, urlPart: string, target = page) {
  const [, ...frames] = framesOf((await target.send('Page.getFrameTree')).frameTree);
  const local = frames.find(({ url }) => url.includes(urlPart));
  if (local) {
    const context = await contextOf(target, local.id);
    return context && documentDriver(page, target.evaluator(context), frameOrigin(page, local.id));
  }
  for (const { type, parentId, targetId, url } of await chromium.targets()) {
    if (type !== 'iframe' || parentId !== target.id) continue;
    const child = await CdpTarget.attach(chromium.pipe, targetId);
    if (url.includes(urlPart)) return documentDriver(page, child.evaluator(), frameOrigin(page, targetId));
    const nested = await frameDriver(chromium, page, urlPart, child);
    if (nested) return nested;
  }
}

async function panelDriver(chromium: Chromium, tab: ChromiumTab): Promise<PanelDriver> {
  await tab.openDevTools();
  const devTools = tab.devTools!;
  const evaluate = devTools.evaluator();
  const view = `(await import('./ui/legacy/legacy.js')).InspectorView.InspectorView.instance()`;
  const currentTool = () => evaluate<string>(`(async () => ${view}.tabbedPane.selectedTabId)()`);
  const setWidth = (width) =>
    devTools.send('Emulation.setDeviceMetricsOverride', { width, height: HEIGHT, deviceScaleFactor: 1, mobile: false });
  const id = await currentTool();
  await setWidth(1280);
  await devTools.send('Emulation.setFocusEmulationEnabled', { enabled: true });
  return {
    ...(await until('the panel frame', () => frameDriver(chromium, devTools, '/panel.html'))),
    currentTool,
    setWidth,
    show: () => evaluate(`(async () => void (await ${view}.showPanel('${id}')))()`),
    // DevTools follows the system's theme by default. Unlike its setting, this does not outlast the window.
    setTheme: (value) =>
      devTools.send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] }),
    screenshot: () => capture(devTools),
    async close() {
      await chromium.pipe.send('Target.closeTarget', { targetId: devTools.id });
      await until('DevTools to close', async () => (await chromium.targets()).every((t) => t.targetId !== devTools.id));
    },
  };
}

function tabDriver(chromium: Chromium, tab: ChromiumTab): TabDriver<ChromiumTab> {
  const { target } = tab;
  return {
    ...documentDriver(target, tab.evaluate),
    raw: tab,
    reload: () => tab.navigateBy(() => target.send('Page.reload')),
    async traverse(delta) {
      const { currentIndex, entries } = await target.send('Page.getNavigationHistory');
      await tab.navigateBy(() =>
        target.send('Page.navigateToHistoryEntry', { entryId: entries[currentIndex + delta].id }),
      );
    },
    frame: (urlPart) => frameDriver(chromium, target, urlPart),
    panel: () => panelDriver(chromium, tab),
    screenshot: () => capture(target),
    collectGarbage: () => tab.collectGarbage(),
  };
}

export function chromiumDriver(executable: string, args: string[] = []): BrowserDriver<ChromiumTab> {
  const chromium = new Chromium({
    executable,
    headless: true,
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--disable-quic',
      '--disable-gpu',
      ...args,
    ],
    // Undocked, so that the page keeps its size and a screenshot is all DevTools.
    preferences: { devtools: { preferences: { currentDockState: '"undocked"' } } },
  });
  const worker = async (root) =>
    (await chromium.targets()).find(({ type, url }) => type === 'service_worker' && url.startsWith(root));
  return {
    raw: chromium,
    drive: (tab) => tabDriver(chromium, tab),
    openPrivateTab: (root, folder) => openPrivateTab(chromium, root, folder),
    setSiteAccess: (root, hosts) => setSiteAccess(chromium, root, hosts),
    backgroundIsRunning: async (root) => (await worker(root)) !== undefined,
    async killBackground(root) {
      const running = await worker(root);
      if (running) await chromium.pipe.send('Target.closeTarget', { targetId: running.targetId });
    },
  };
}
