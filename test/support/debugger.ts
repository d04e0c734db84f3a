import type { BrowserName } from '../../src/driver/browser.ts';
import type { Tab } from './tab.ts';

const CHROME = `const { TargetManager, DebuggerModel } = await import('./core/sdk/sdk.js');
  const model = TargetManager.TargetManager.instance().primaryPageTarget().model(DebuggerModel.DebuggerModel);`;
const FIREFOX = `const thread = await toolbox().target.getFront('thread');`;

/** The debugger of the DevTools that `tab.openPanel()` has opened. */
export function debuggerOf(tab: Tab, product: BrowserName) {
  const { raw } = tab.driver;
  const run = (inChrome, inFirefox) =>
    product === 'chrome'
      ? raw.devTools.evaluator()(`(async () => { ${CHROME} ${inChrome} })()`)
      : raw.privileged(FIREFOX + inFirefox);
  return {
    /** The names of the functions on the stack; none unless the page is paused. */
    stack: (): Promise<string[]> =>
      run(
        `return model.debuggerPausedDetails()?.callFrames.map((frame) => frame.functionName) ?? [];`,
        `return thread.paused ? (await thread.getFrames(0, 100)).frames.map((frame) => frame.displayName) : [];`,
      ),
    resume: () => run('model.resume();', 'await thread.resume();'),
  };
}
