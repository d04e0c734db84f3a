import { join } from 'node:path';
import type { CommandNamed } from '../arguments.ts';
import { PANEL_TITLE } from '../../driver/browser.ts';
import { BrowserGone, inTime, until } from '../../driver/until.ts';
import { navigate } from '../load-page.ts';
import { ROOT } from '../../driver/paths.ts';
import { recordPage } from '../record-page.ts';
import { summarize } from '../summary.ts';
import { resolvePage } from '../target.ts';
import { hasDisplay, print, warn } from '../terminal.ts';
import { servePage } from '../serve-page.ts';
import { openStage, type Stage } from '../stage.ts';

const DEMO = join(ROOT, 'public/demo/index.html');

async function openPanel({ tab, extensionPage }: Stage): Promise<void> {
  await tab.activate();
  await tab.openDevTools();
  await until('the panel to start recording', () =>
    extensionPage.evaluate(async () => (await chrome.scripting.getRegisteredContentScripts()).length > 0),
  );
}

export async function open(command: CommandNamed<'open'>): Promise<void> {
  const target = await resolvePage(command.target ?? DEMO);
  if (!hasDisplay()) {
    print([`There is no display to open a browser on. Recording ${command.target ?? 'the demo'} headless instead.`]);
    const { recording } = await recordPage(target, command);
    return print(summarize(recording));
  }
  const stage = await openStage(command, false);
  const { browser, tab, extensionPage } = stage;
  const page = await servePage(target);
  try {
    // DevTools comes first, so that the panel records the load.
    await inTime(openPanel(stage), 'The panel did not open').catch((error: Error) => {
      if (error instanceof BrowserGone) throw error;
      warn(`Open DevTools and choose ${PANEL_TITLE} yourself, since this browser did not: ${error.message}`);
    });
    await extensionPage.close();
    await navigate(tab, page);
    print([`Opened ${page.url} with DevTools. Close the browser or press Ctrl-C to end.`]);
    await browser.closed;
  } finally {
    page.close();
    await browser.close();
  }
}
