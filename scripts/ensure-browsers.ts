// Runs before the tests, whose workers would otherwise each start an installation.
import { BROWSER_NAMES } from '../src/driver/browser.ts';
import { ensureBrowser } from '../src/driver/install.ts';

for (const name of BROWSER_NAMES) await ensureBrowser(name);
