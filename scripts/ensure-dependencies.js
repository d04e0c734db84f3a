// Installs the locked dependencies if any is missing or out of date. It runs first, so it imports none of them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, devDependencies } = readJson('package.json');
const { packages } = readJson('package-lock.json');

function isCurrent(name) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) {
  console.error('Installing dependencies.');
  // Scripts are off because `prepare` leads back here. The last three undo what an outer npm command passes down.
  const flags =
    '--prefer-offline --no-save --no-audit --no-fund --loglevel=error --ignore-scripts --include=dev --no-global --no-dry-run';
  process.exitCode = spawnSync(`npm install ${flags}`, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
