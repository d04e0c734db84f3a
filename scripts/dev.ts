// Rebuilds on every change. Vite's own watcher would miss the scripts that are built apart from its module graph.
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';

const DEBOUNCE_MS = 100;

function rebuild(): void {
  const { status } = spawnSync(process.execPath, [...process.execArgv, 'scripts/build.ts'], { stdio: 'inherit' });
  console.log(
    status === 0 ? 'Built dist/. Reload the extension to see it.' : 'The build failed.',
    'Watching for changes.',
  );
}

let timer = setTimeout(rebuild);

function changed(): void {
  clearTimeout(timer);
  timer = setTimeout(rebuild, DEBOUNCE_MS);
}

for (const folder of ['src', 'extension', 'public', 'scripts']) watch(folder, { recursive: true }, changed);
watch('.', (_, file) => (file === 'manifest.json' || file === 'vite.config.ts') && changed());
