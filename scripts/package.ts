// Writes a zip for each browser's store, and one of the source, into artifacts/ or the folder given.
import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BROWSER_NAMES } from '../src/driver/browser.ts';
import { sourceArchive } from './source-archive.ts';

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

const source = join(folder, 'custom-elements-devtools-source.zip');
await writeFile(source, await sourceArchive());
// Standard output lists only what can be installed.
console.error(`addons.mozilla.org also asks for the source, which is in ${source}.`);
