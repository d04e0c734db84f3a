// A test must not install anything, so the programs that would are stand-ins here.
import { spawnSync } from 'node:child_process';
import { beforeEach, expect, test, vi } from 'vitest';
import { findBrowsers } from '../../src/driver/find.ts';
import { ensureBrowser } from '../../src/driver/install.ts';

vi.mock('node:child_process');
vi.mock('node:fs', () => ({ existsSync: (path) => path === '/etc/debian_version' }));
vi.mock('playwright-core', () => ({ chromium: { executablePath: () => '/download/chrome' } }));
vi.mock('../../src/driver/find.ts', async (original) => ({
  ...(await original()),
  findBrowsers: vi.fn(),
  isExecutable: () => downloaded,
}));

let downloaded;
const commands = () => vi.mocked(spawnSync).mock.calls.map(([program, args]) => [program, ...args].join(' '));

function machine({ root, aptWorks = false, downloadWorks = false }) {
  vi.spyOn(process, 'getuid').mockReturnValue(root ? 0 : 1000);
  vi.mocked(spawnSync).mockImplementation((program, args) => {
    const works = program === 'apt-get' ? aptWorks : (downloaded = downloadWorks);
    if (works && args[0] === 'install') vi.mocked(findBrowsers).mockReturnValue(['/usr/bin/chromium']);
    return { status: works ? 0 : 1 };
  });
}

beforeEach(() => {
  vi.resetAllMocks();
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.mocked(findBrowsers).mockReturnValue([]);
  downloaded = false;
});

test('as root on Debian, says so and uses apt-get, once', async () => {
  machine({ root: true, aptWorks: true });
  expect([await ensureBrowser('chrome'), await ensureBrowser('chrome')]).toEqual(Array(2).fill('/usr/bin/chromium'));
  expect(commands()).toEqual(['apt-get update', expect.stringMatching(/^apt-get install .* chromium /)]);
  expect(console.error).toHaveBeenCalledWith(expect.stringContaining('Found no Chrome'));
});

test("otherwise uses Playwright's download", async () => {
  machine({ root: false, downloadWorks: true });
  expect(await ensureBrowser('chrome')).toBe('/download/chrome');
  expect(commands()).toEqual([expect.stringMatching(/playwright-core.cli\.js install .*chromium$/)]);
});

test('says what to install when both fail', async () => {
  machine({ root: true });
  await expect(ensureBrowser('chrome')).rejects.toThrow('Install Chrome, Chromium or Edge, or set CHROMIUM');
});
