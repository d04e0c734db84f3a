// Rebuilds on every change. Vite's own watcher would miss the scripts that are built apart from its module graph.
import { spawnSync } from 'node:child_process';
import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';

const DEBOUNCE_MS = 100;

let watchers: FSWatcher[] = [];
let timer = setTimeout(rebuild);

function changed(): void {
  clearTimeout(timer);
  timer = setTimeout(rebuild, DEBOUNCE_MS);
}

function withSubfolders(folder: string): string[] {
  const children = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return [folder, ...children.flatMap(({ name }) => withSubfolders(join(folder, name)))];
}

function rebuild(): void {
  // On Linux, a recursive watch loses a file once an editor has replaced it.
  for (const watcher of watchers) watcher.close();
  watchers = ['src', 'extension', 'web', 'public', 'scripts']
    .flatMap(withSubfolders)
    .map((folder) => watch(folder, (_, file) => file?.includes('.generated.') || changed()));
  const { status } = spawnSync(process.execPath, [...process.execArgv, 'scripts/build.ts'], { stdio: 'inherit' });
  const outcome = status === 0 ? 'Built dist/. Reload the extension to see it.' : 'The build failed.';
  console.log(`${outcome} Watching for changes.`);
}

watch('.', (_, file) => (file === 'manifest.json' || file === 'vite.config.ts') && changed());
