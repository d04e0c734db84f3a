// Writes a zip for each browser's store into artifacts/, or into the folder given.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { BROWSER_NAMES } from '../src/driver/browser.ts';

const folder = process.argv[2] ?? 'artifacts';

for (const browser of BROWSER_NAMES) {
  const name = `custom-elements-devtools-${browser}.zip`;
  execFileSync(
    process.execPath,
    [
      'node_modules/web-ext/bin/web-ext.js',
      'build',
      `--source-dir=dist/${browser}`,
      `--artifacts-dir=${folder}`,
      `--filename=${name}`,
      '--overwrite-dest',
      '--no-config-discovery',
    ],
    { env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } },
  );
  console.log(join(folder, name));
}
