import { readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { expect, ROOT, run, test, writeFiles } from '../support/index.ts';

const MOST_BYTES_ON_EVERY_PAGE = 10_000;

for (const browser of ['chrome', 'firefox']) {
  const built = (file) => join(ROOT, 'dist', browser, file);
  const manifest = () => JSON.parse(readFileSync(built('manifest.json'), 'utf8'));

  test(`${browser}: the scripts that run on every page stay small`, () => {
    const scripts = manifest().content_scripts.flatMap(({ js }) => js);
    expect(scripts).toHaveLength(2);
    const bytes = scripts.reduce((sum, file) => sum + statSync(built(file)).size, 0);
    expect(bytes).toBeLessThanOrEqual(MOST_BYTES_ON_EVERY_PAGE);
  });

  test(`${browser}: no site can load the extension's files or connect to it`, () => {
    expect(manifest()).not.toHaveProperty('web_accessible_resources');
    expect(manifest()).not.toHaveProperty('externally_connectable');
  });

  test(`${browser}: it carries the licences of what it bundles`, () => {
    const licenses = readFileSync(built('LICENSES.txt'), 'utf8');
    for (const name of ['preact', '@webcomponents/custom-elements']) expect(licenses).toContain(`\n${name} `);
  });

  test(`${browser}: the privacy page explains each permission`, () => {
    const privacy = readFileSync(join(ROOT, 'docs/privacy.md'), 'utf8');
    const { permissions, host_permissions } = manifest();
    for (const permission of [...permissions, ...host_permissions]) expect(privacy).toContain(`| \`${permission}\``);
  });
}

test('the hook keeps each method of Math and Number that the agent uses', () => {
  const [agent, hook] = ['agent.js', 'extension/hook.iife.js'].map((file) =>
    readFileSync(join(ROOT, 'dist/chrome', file), 'utf8'),
  );
  for (const owner of ['Math', 'Number']) {
    const captures = (pattern) => Array.from(agent.matchAll(new RegExp(pattern, 'g')), ([, text]) => text);
    const destructured = captures(`\\{([\\w$:,]+)\\}=${owner}\\b(?!\\.)`).flatMap((list) => list.split(','));
    const used = [...captures(`\\b${owner}\\.([a-z]\\w+)`), ...destructured.map((entry) => entry.split(':')[0])];
    const kept = new RegExp(`\\(${owner},.([\\w ]+)`).exec(hook)![1].split(' ');
    expect(used.length).toBeGreaterThan(0);
    expect(kept).toEqual(expect.arrayContaining(used));
  }
});

test('the store zips hold the extension, and not the demo, and the source archive builds it again', async ({
  folder,
}) => {
  const script = ['--import', './scripts/typescript.js', 'scripts/package.ts', folder];
  const { status, stdout } = await run(process.execPath, script, { cwd: ROOT });
  expect(status).toBe(0);
  const zips = stdout.trim().split('\n');
  expect(zips).toHaveLength(2);
  for (const zip of zips) {
    // A zip holds the names of its files uncompressed.
    const bytes = readFileSync(zip, 'latin1');
    for (const name of ['manifest.json', 'agent.js', 'icons/icon-128.png', 'LICENSES.txt']) {
      expect(bytes.includes(name), name).toBe(true);
    }
    expect(bytes.includes('demo/')).toBe(false);
  }
  const source = await JSZip.loadAsync(readFileSync(join(folder, 'custom-elements-devtools-source.zip')));
  expect(await source.file('README.md').async('string')).toContain('npm run build');
  const unpacked = join(folder, 'source');
  for (const file of source.file(/./)) writeFiles(unpacked, { [file.name]: await file.async('uint8array') });
  symlinkSync(join(ROOT, 'node_modules'), join(unpacked, 'node_modules'), 'junction');
  const rebuilt = await run(process.execPath, [...script.slice(0, 2), 'scripts/build.ts'], { cwd: unpacked });
  expect(rebuilt.status, rebuilt.stderr).toBe(0);
  for (const file of ['manifest.json', 'agent.js', 'extension/panel.html']) {
    const [again, first] = [unpacked, ROOT].map((root) => readFileSync(join(root, 'dist/firefox', file), 'utf8'));
    expect(again === first, file).toBe(true);
  }
});

test('web-ext lint finds no error, and no API newer than the minimum Firefox', async () => {
  const lint = ['node_modules/web-ext/bin/web-ext.js', 'lint', '--source-dir=dist/firefox', '--output=json'];
  const { stdout } = await run(process.execPath, lint, { cwd: ROOT, env: { NO_UPDATE_NOTIFIER: '1' } });
  const { errors, warnings } = JSON.parse(stdout);
  expect(errors).toEqual([]);
  expect(warnings.filter(({ code }) => /^INCOMPATIBLE_API|^\w+_FIREFOX_UNSUPPORTED_BY_MIN/.test(code))).toEqual([]);
});
