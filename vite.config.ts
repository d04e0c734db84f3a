import { crx, type ManifestV3Export } from '@crxjs/vite-plugin';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };
import pkg from './package.json' with { type: 'json' };
import { injectedScripts } from './scripts/injected-scripts.ts';

const BACKGROUND = 'extension/background.ts';

const PER_BROWSER = {
  chrome: { background: { service_worker: BACKGROUND, type: 'module' }, minimum_chrome_version: '128' },
  firefox: {
    background: { scripts: [BACKGROUND], type: 'module' },
    browser_specific_settings: {
      gecko: {
        id: '@custom-elements-devtools',
        strict_min_version: '140.0',
        data_collection_permissions: { required: ['none'] },
      },
    },
  },
};

/** Builds one extension; the mode names the browser. */
export default defineConfig(({ mode }) => {
  const browser = mode === 'firefox' ? 'firefox' : 'chrome';
  const browserManifest = { ...manifest, version: pkg.version, ...PER_BROWSER[browser] };
  return {
    plugins: [crx({ browser, manifest: browserManifest as ManifestV3Export }), injectedScripts()],
    build: {
      outDir: `dist/${browser}`,
      target: 'es2023',
      modulePreload: false,
      rolldownOptions: { input: ['extension/panel.html'], checks: { bundlerTimings: false } },
    },
  };
});
