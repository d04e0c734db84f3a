import { resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'rolldown';
import { agentFunction, bundleScript } from './injected-scripts.ts';

const ORIGINALS = resolve('src/standalone/originals.ts');

export const virtualModule = (name: string, expression: string): Plugin => ({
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
