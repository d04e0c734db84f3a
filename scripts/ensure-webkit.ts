import { delimiter, join } from 'node:path';
import { isExecutable } from '../src/driver/find.ts';
import { installWithApt } from '../src/driver/install.ts';

const isOnPath = (program: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => isExecutable(join(folder, program)));

/** WebKitGTK has no headless mode, so it needs a virtual display. */
export const hasWebKit = (): boolean => ['WebKitWebDriver', 'Xvfb'].every(isOnPath);

export const NO_WEBKIT =
  'Skipping the WebKit tests: they need WebKitWebDriver and Xvfb (Debian’s webkit2gtk-driver and xvfb).';

export function ensureWebKit(): void {
  if (!hasWebKit()) installWithApt('WebKit', ['webkit2gtk-driver', 'xvfb']);
  if (!hasWebKit()) console.error(NO_WEBKIT);
}
