import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { withEsbuild, writeApp } from '../support/bundled-app.ts';
import { ceDevtools, expect, test } from '../support/index.ts';

const MISTAKE = `  - Set (${join('src', 'seed-list.ts')}:6:7)
      5 | function labelWithOptions(row: Element, options: object): void {
    > 6 |   row.setAttribute('label', options as never);
      7 | }
`;

test('check shows the author’s files and lines, from a page or from its trace alone', async ({ folder }) => {
  writeApp(folder);
  await withEsbuild(folder, 'dist');
  const run = (...args) => ceDevtools(args, { cwd: folder });
  const [page] = await Promise.all([run('check', 'dist'), run('record', 'dist', '--out', 'seeds.json')]);
  expect(page.status).toBe(1);
  expect(page.stderr).not.toContain('source map');
  expect(page.stderr).toContain(`no spring (${join('node_modules', 'clock-kit', 'index.js')}:3:11)`);
  expect(page.stdout).toContain(MISTAKE);
  expect(page.stdout).toContain('<leaky-clock>  from clock-kit');

  for (const name of ['dist', 'src']) rmSync(join(folder, name), { recursive: true });
  expect((await run('check', 'seeds.json')).stdout).toContain(MISTAKE.replace('\\', '/'));
  const { findings } = JSON.parse((await run('check', 'seeds.json', '--own', '--json')).stdout);
  expect(findings.map(({ tag }) => tag)).not.toContain('leaky-clock');
  expect(findings[0]).toMatchObject({ tag: 'seed-row', owner: 'app', package: null });
  expect(findings[0].evidence[0].source).toEqual({
    url: expect.stringMatching(/\/app\.js$/),
    line: expect.any(Number),
    column: expect.any(Number),
    original: { url: '../src/seed-list.ts', line: 6, column: 7 },
  });
});
