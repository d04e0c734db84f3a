// Runs before the tests, whose workers would otherwise each start an installation.
import { BROWSER_NAMES } from '../src/cli/browser/browser.ts';
import { ensureBrowser } from '../src/cli/browser/install.ts';

for (const name of BROWSER_NAMES) await ensureBrowser(name);
