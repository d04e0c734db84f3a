import browser from 'webextension-polyfill';
import { INJECTED_SCRIPTS, type IsolatedGlobals } from '../protocol/injection.ts';

// The functions below are copied into the page's isolated world as text, so they use nothing from this file.

const hasHook = (): boolean => !!(globalThis as IsolatedGlobals).channelOffer;
const prepare = (): string | undefined => (globalThis as IsolatedGlobals).bridge?.prepare();
const start = (): boolean => !!(globalThis as IsolatedGlobals).bridge?.start();

function survey(): 'running' | 'dormant' | 'no-hook' {
  const { bridge, channelOffer } = globalThis as IsolatedGlobals;
  if (bridge?.document === document && bridge.running) return 'running';
  return channelOffer ? 'dormant' : 'no-hook';
}

async function attachFrame(tabId: number, frameId: number, lacksHook: boolean): Promise<boolean> {
  const common = { target: { tabId, frameIds: [frameId] }, injectImmediately: true };
  const inject = (file: string, world: 'ISOLATED' | 'MAIN'): Promise<unknown> =>
    browser.scripting.executeScript({ ...common, files: [file], world: world as 'ISOLATED' });
  const run = async (func: () => unknown): Promise<unknown> =>
    (await browser.scripting.executeScript({ ...common, func }))[0]?.result;

  // The tab is older than the extension. Asking again here avoids a second hook in a document that has just begun.
  if (lacksHook && !(await run(hasHook))) {
    const [content, hook] = browser.runtime
      .getManifest()
      .content_scripts!.map(({ js }) => js![0]!.replace(/^.*:\/\/[^/]*/, ''));
    await inject(content!, 'ISOLATED');
    await inject(hook!, 'MAIN');
  }
  await inject(INJECTED_SCRIPTS.bridge, 'ISOLATED');
  if ((await run(prepare)) === 'needs-agent') await inject(INJECTED_SCRIPTS.agent, 'MAIN');
  return (await run(start)) === true;
}

/**
 * Starts the agent in each of the tab's frames that lacks it, and says whether the top frame has it. Rejects where
 * extensions may not run. A frame that goes meanwhile is no failure.
 */
export async function attachTab(tabId: number): Promise<boolean> {
  const target = { tabId, allFrames: true };
  const frames = await browser.scripting.executeScript({ target, func: survey, injectImmediately: true });
  if (!frames.some((frame) => frame?.frameId === 0 && frame.result))
    throw new Error('Extensions cannot run in this page.');
  const outcomes = frames.map(async ({ frameId, result }) => {
    const attached =
      result === 'running' || (await attachFrame(tabId, frameId, result === 'no-hook').catch(() => true));
    return attached || frameId !== 0;
  });
  return (await Promise.all(outcomes)).every(Boolean);
}
