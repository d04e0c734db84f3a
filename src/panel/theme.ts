import { signal } from '@preact/signals';
import browser from 'webextension-polyfill';

export const browserName = location.protocol === 'moz-extension:' ? 'firefox' : 'chrome';

/** Changes after the CSS variables have, so a canvas can read them again. */
export const theme = signal<'light' | 'dark'>('light');

function applyTheme(themeName: string): void {
  const name = themeName === 'dark' ? 'dark' : 'light';
  document.documentElement.dataset.theme = name;
  theme.value = name;
}

export function followTheme(): void {
  document.documentElement.dataset.browser = browserName;
  applyTheme(browser.devtools.panels.themeName);
  if (browserName === 'firefox') browser.devtools.panels.onThemeChanged.addListener(applyTheme);
  else chrome.devtools.panels.setThemeChangeHandler(applyTheme);
}
