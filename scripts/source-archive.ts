import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import pkg from '../package.json' with { type: 'json' };

/** All that the build reads. */
const SOURCES = [
  ...['extension', 'public', 'scripts', 'src', 'web'],
  ...['.npmrc', 'LICENSE', 'manifest.json', 'package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.ts'],
];

const BUILD_STEPS = `# Building ${pkg.name} ${pkg.version}

It needs Node ${pkg.engines.node} with its npm, on Linux, macOS or Windows. This archive was made with Node ${process.versions.node}.

\`\`\`sh
npm ci --ignore-scripts
npm run build
\`\`\`

\`dist/firefox\` then holds the same files as the submitted add-on. Vite bundles and minifies them, from the entries in
\`extension/\`. All third-party code comes from npm, at the versions in \`package-lock.json\`; \`dist/firefox/LICENSES.txt\` lists it.
`;

const filesIn = (path: string): string[] =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];

/** The source and build steps that addons.mozilla.org asks for with minified code. */
export function sourceArchive(): Promise<Uint8Array> {
  const zip = new JSZip().file('README.md', BUILD_STEPS);
  for (const path of SOURCES.flatMap(filesIn)) {
    if (!path.includes('.generated.')) zip.file(path.replaceAll('\\', '/'), readFileSync(path));
  }
  return zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}
