import { cp, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'rolldown';
import { agentFunction, bundleScript } from './injected-scripts.ts';

const OUT = 'dist/testing';
const ORIGINALS = resolve('src/standalone/originals.ts');

const virtualModule = (name: string, expression: string): Plugin => ({
  name,
  resolveId: (id) => (id === name ? `\0${name}` : null),
  load: (id) => (id === `\0${name}` ? `export default ${expression};` : null),
});

/** How to bundle an entry that imports `src/standalone/start.ts`. */
export async function standaloneOptions(): Promise<BuildOptions> {
  const names = [
    'setTimeout',
    'clearTimeout',
    'setInterval',
    'clearInterval',
    'requestAnimationFrame',
    'performance',
    'fetch',
  ];
  return {
    platform: 'browser',
    plugins: [virtualModule('virtual:agent', agentFunction(await bundleScript('src/standalone/agent.ts')))],
    transform: { target: 'es2023', inject: Object.fromEntries(names.map((name) => [name, [ORIGINALS, name]])) },
  };
}

/** Builds `custom-elements-devtools/playwright` and `custom-elements-devtools/page`. */
export async function buildTestHelpers(): Promise<void> {
  await rm(OUT, { recursive: true, force: true });
  await cp('src/testing/types', OUT, { recursive: true });
  const standalone = await standaloneOptions();
  await build({ ...standalone, input: 'src/testing/page/index.ts', output: { file: `${OUT}/page.js`, minify: true } });

  const { output } = await build({
    ...standalone,
    input: 'src/testing/playwright/in-page.ts',
    write: false,
    output: { format: 'iife', minify: true },
  });
  // Named, so that its frames are not confused with those of what a test evaluates.
  const initScript = `${output[0].code}\n//# sourceURL=ce-devtools-recorder.js\n`;
  await build({
    input: 'src/testing/playwright/index.ts',
    platform: 'node',
    plugins: [virtualModule('virtual:init-script', JSON.stringify(initScript))],
    // One file serves `import` and `require`, so that a project that mixes them has one copy of its state.
    output: { file: `${OUT}/playwright.cjs`, format: 'cjs' },
  });
}
