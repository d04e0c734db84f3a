import browser from 'webextension-polyfill';
import { INJECTED_SCRIPTS, type IsolatedGlobals } from '../protocol/injection.ts';
import { FRAMES_WAIT_MS, settlesWithin } from '../protocol/patience.ts';

/** Not every Firefox gives a `documentId`. */
type Surveyed = browser.Scripting.InjectionResult & { documentId?: string };

// The functions below are copied into the page's isolated world as text, so they use nothing from this file.

const hasHook = (): boolean => !!(globalThis as IsolatedGlobals).channelOffer;
const prepare = (): string | undefined => (globalThis as IsolatedGlobals).bridge?.prepare();
const start = (): boolean => !!(globalThis as IsolatedGlobals).bridge?.start();

function survey(): 'running' | 'dormant' | 'no-hook' {
  const { bridge, channelOffer } = globalThis as IsolatedGlobals;
  if (bridge?.document === document && bridge.running) return 'running';
  return channelOffer ? 'dormant' : 'no-hook';
}

async function injectAgent(tabId: number, { frameId, documentId, result }: Surveyed): Promise<boolean> {
  const target = documentId ? { tabId, documentIds: [documentId] } : { tabId, frameIds: [frameId] };
  const common = { target, injectImmediately: true };
  const inject = (file: string, world: 'ISOLATED' | 'MAIN'): Promise<unknown> =>
    browser.scripting.executeScript({ ...common, files: [file], world: world as 'ISOLATED' });
  const run = async (func: () => unknown): Promise<unknown> =>
    (await browser.scripting.executeScript({ ...common, func }))[0]?.result;

  // The tab is older than the extension. Asking again here avoids a second hook in a document that has just begun.
  if (result === 'no-hook' && !(await run(hasHook))) {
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

const injections = new Map<string, Promise<boolean>>();

/**
 * One at a time in a document, since a second agent offered at the hook's door would be taken for the page's. One that
 * never answers holds up no other. A frame that goes meanwhile is no failure.
 */
async function attachFrame(tabId: number, frame: Surveyed): Promise<boolean> {
  if (frame.result === 'running') return true;
  const key = frame.documentId ?? `${tabId} ${frame.frameId}`;
  const injection = Promise.resolve(injections.get(key)).then(() => injectAgent(tabId, frame).catch(() => true));
  injections.set(key, injection);
  const attached = await injection;
  if (injections.get(key) === injection) injections.delete(key);
  return attached;
}

async function surveyFrames(target: browser.Scripting.InjectionTarget): Promise<Surveyed[]> {
  const frames = await browser.scripting.executeScript({ target, func: survey, injectImmediately: true });
  return frames.filter((frame) => frame?.result);
}

async function attachSubframes(tabId: number): Promise<void> {
  const frames = await surveyFrames({ tabId, allFrames: true });
  await Promise.all(frames.filter(({ frameId }) => frameId !== 0).map((frame) => attachFrame(tabId, frame)));
}

/** Rejects where extensions may not run. Stays pending while the page is busy, or Chrome withholds access to it. */
export async function reachTopFrame(tabId: number): Promise<Surveyed> {
  const [top] = await surveyFrames({ tabId, frameIds: [0] });
  if (!top) throw new Error('Extensions cannot run in this page.');
  return top;
}

/** Starts the agent in each of the tab's frames that lacks it, and says whether the top frame has it. */
export async function attachTab(tabId: number, top: Surveyed): Promise<boolean> {
  const [attached] = await Promise.all([
    attachFrame(tabId, top),
    settlesWithin(FRAMES_WAIT_MS, attachSubframes(tabId)),
  ]);
  return attached;
}
