import { type ChildProcess, spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../src/driver/paths.ts';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running extends Promise<Outcome> {
  child: ChildProcess;
  /** What it has printed so far. */
  output: Outcome;
}

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string | undefined>;
}

/** Starts a program without blocking, so that this process can serve its pages. Await it for the outcome. */
export function run(program: string, args: string[], { cwd, env }: RunOptions = {}): Running {
  // Playwright forces colours on the programs that its tests start.
  const child = spawn(program, args, { cwd, env: { ...process.env, FORCE_COLOR: undefined, ...env } });
  const output: Outcome = { status: null, stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...output, status }));
  });
  return Object.assign(ended, { child, output });
}

/** Runs the built `ce-devtools`. */
export const ceDevtools = (args: string[], options?: RunOptions): Running =>
  run(process.execPath, [join(ROOT, 'bin/ce-devtools.js'), ...args], options);

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
