import type { ChromiumTab } from '../src/driver/chromium-tab.ts';
import type { FirefoxTab } from '../src/driver/firefox-tab.ts';
import { timeWhenQuiet } from './meter.ts';
import type { Contender } from './race.ts';

/** Chromium charges a page much more once its Elements panel has been shown, with or without the extension. */
export type FirstTool = 'elements' | 'console';

const SHOW_CONSOLE = `import('./ui/legacy/legacy.js').then((ui) => ui.InspectorView.InspectorView.instance().showPanel('console'))`;

/** Opens DevTools on one tool, lets that start, and turns to the console. Firefox always starts on its inspector. */
export async function openDevTools({ browser, tab }: Contender, first: FirstTool): Promise<void> {
  if (browser.name === 'firefox') {
    return (tab.driver.raw as FirefoxTab).privileged(
      `await devTools().showToolboxForTab(tab, { toolId: 'inspector' }); await toolbox().selectTool('webconsole');`,
    );
  }
  const devTools = await (tab.driver.raw as ChromiumTab).openDevToolsOn(first);
  await timeWhenQuiet(devTools);
  await devTools.evaluator()(SHOW_CONSOLE);
  await timeWhenQuiet(devTools);
}
