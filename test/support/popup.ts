import { Tab } from './tab.ts';

/** The popup's page, in a background tab: like the real popup, it finds the page in the active one. */
export async function openPopup(app, use) {
  const popup = new Tab(app.driver.drive(await app.driver.raw.openTab({ background: true })));
  await popup.goto(`${app.extensionUrl}extension/popup.html`);
  await use(popup).finally(() => popup.close());
}
