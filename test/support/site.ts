import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import sirv from 'sirv';
import { serveOnLoopback } from '../../src/driver/loopback.ts';
import { ROOT } from '../../src/driver/paths.ts';

export interface PageOptions {
  /** Markup, after a doctype and a charset. It may hold inline scripts, unless `strictCsp` is set. */
  html?: string;
  /** Module source, run after parsing. If it imports packages (`lit`, ...) it is bundled and minified. */
  script?: string;
  /** As `script`, but a classic script that runs before `html` is parsed. */
  headScript?: string;
  headers?: Record<string, string>;
  status?: number;
  /** Allows no inline script or style and no eval, and requires Trusted Types. */
  strictCsp?: boolean;
  /** Serves it from `site.otherOrigin`. */
  crossSite?: boolean;
}

export interface Site {
  /** `http://127.0.0.1:PORT`. It also serves `/node_modules/`, `/demo/` (public/demo) and `/fixtures/` (test/fixtures). */
  origin: string;
  /** `http://localhost:PORT`: the same content on another site, and so in another process. */
  otherOrigin: string;
  /** Returns the URL of a new page. */
  page(options: PageOptions): string;
  /** Serves a body at a new URL that ends in `name`, and returns its path. A promise holds the response back. */
  file(name: string, body: string | Promise<string>, headers?: Record<string, string>, status?: number): string;
  close(): void;
}

const STRICT_CSP = "default-src 'self'; img-src 'self' data:; frame-src *; require-trusted-types-for 'script'";
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css', json: 'application/json' };
const FOLDERS = { node_modules: 'node_modules', demo: 'public/demo', fixtures: 'test/fixtures' };
const IMPORTS_A_PACKAGE = /\b(?:from|import)\s*\(?\s*['"](?![./]|https?:)/;

/** Bundles and minifies a module whose imports name packages. Results are cached on disk. */
export async function bundle(source: string, format: 'es' | 'iife' = 'es'): Promise<string> {
  const lock = await readFile(join(ROOT, 'package-lock.json'));
  const key = createHash('sha256').update(lock).update(format).update(source).digest('hex');
  const cached = join(ROOT, 'node_modules/.cache/test-bundles', `${key}.js`);
  try {
    return await readFile(cached, 'utf8');
  } catch {
    const { build } = await import('rolldown');
    const entry = join(ROOT, 'page.js');
    const { output } = await build({
      input: entry,
      cwd: ROOT,
      platform: 'browser',
      write: false,
      logLevel: 'silent',
      external: /^(https?:|\/(node_modules|files|fixtures)\/)/,
      plugins: [
        { name: 'page', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
      ],
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
      output: { format, minify: true, codeSplitting: false },
    });
    await mkdir(dirname(cached), { recursive: true });
    const draft = `${cached}.${crypto.randomUUID()}`;
    await writeFile(draft, output[0].code);
    await rename(draft, cached);
    return output[0].code;
  }
}

export async function startSite(): Promise<Site> {
  const files = new Map();
  const folders = new Map(Object.entries(FOLDERS).map(([name, path]) => [name, sirv(join(ROOT, path), { dev: true })]));
  const server = await serveOnLoopback((request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    const file = files.get(pathname);
    if (file) return void file.body.then((body) => response.writeHead(file.status, file.headers).end(body));
    const [, first, ...rest] = pathname.split('/');
    const folder = folders.get(first);
    if (!folder) return void response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    request.url = `/${rest.join('/')}`;
    folder(request, response);
  });

  const file: Site['file'] = (name, body, headers, status = 200) => {
    const path = `/files/${files.size}/${name}`;
    const type = `${TYPES[name.split('.').at(-1)!] ?? 'text/plain'}; charset=utf-8`;
    files.set(path, { body: Promise.resolve(body), status, headers: { 'content-type': type, ...headers } });
    return path;
  };
  const scriptFile = (name, source, format) =>
    file(name, IMPORTS_A_PACKAGE.test(source) ? bundle(source, format) : source);
  const origin = `http://127.0.0.1:${server.port}`;
  const otherOrigin = `http://localhost:${server.port}`;
  return {
    origin,
    otherOrigin,
    file,
    close: server.close,
    page({ html = '', script, headScript, headers, status, strictCsp, crossSite }) {
      const markup =
        '<!doctype html><meta charset="utf-8">' +
        (headScript ? `<script src="${scriptFile('head.js', headScript, 'iife')}"></script>` : '') +
        (script ? `<script type="module" src="${scriptFile('page.js', script, 'es')}"></script>` : '') +
        html;
      const csp = strictCsp ? { 'content-security-policy': STRICT_CSP } : undefined;
      return (crossSite ? otherOrigin : origin) + file('page.html', markup, { ...csp, ...headers }, status);
    },
  };
}
