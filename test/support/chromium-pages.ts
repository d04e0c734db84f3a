import { CdpTarget } from '../../src/driver/cdp.ts';
import { ChromiumTab } from '../../src/driver/chromium-tab.ts';
import type { Chromium } from '../../src/driver/chromium.ts';
import { openExtensionPage } from '../../src/driver/relay.ts';
import { until } from '../../src/driver/until.ts';

// What a user does in Chrome's own pages.

async function pageOpenedBy(chromium: Chromium, urlStart: string, open: () => Promise<unknown>): Promise<CdpTarget> {
  const before = (await chromium.targets()).map(({ targetId }) => targetId);
  await open();
  const isNew = ({ type, url, targetId }) => type === 'page' && url.startsWith(urlStart) && !before.includes(targetId);
  const { targetId } = await until('the new window', async () => (await chromium.targets()).find(isNew));
  return CdpTarget.attach(chromium.pipe, targetId);
}

export async function setSiteAccess(chromium: Chromium, root: string, hosts: string[]): Promise<void> {
  const page = await chromium.openTab({ background: true });
  await page.navigate('chrome://extensions/');
  await until('the extensions page', () => page.evaluate(() => !!chrome.developerPrivate));
  await page.evaluate(
    async ({ extensionId, hosts }) => {
      await chrome.developerPrivate.updateExtensionConfiguration({ extensionId, hostAccess: 'ON_SPECIFIC_SITES' });
      for (const host of hosts) await chrome.developerPrivate.addHostPermission(extensionId, `*://${host}/*`);
    },
    { extensionId: new URL(root).host, hosts },
  );
  await page.close();
}

export async function openPrivateTab(chromium: Chromium, root: string, folder: string): Promise<ChromiumTab> {
  await chromium.pipe.send('Extensions.loadUnpacked', { path: folder, enableInIncognito: true });
  const page = await openExtensionPage(chromium, root);
  const target = await pageOpenedBy(chromium, 'about:blank', () =>
    page.evaluate(() => chrome.windows.create({ incognito: true, url: 'about:blank' })),
  );
  await target.send('Page.enable');
  return new ChromiumTab(target);
}
