import { serveOnLoopback } from '../../src/driver/loopback.ts';
import { ceDevtools, expect, test, writeFiles } from '../support/index.ts';

test('`check` takes several pages, and says why one has nothing to find', async ({ product, folder, site }) => {
  writeFiles(folder, {
    'crashes.html': `<script>alert('Nobody is here'); Promise.reject(new RangeError('too far'));</script>
      <script>\nmissing();</script>
      <script type="module">import 'lit';</script>
      <script type="module">import './gone.js';</script>
      <script type="module">import './crashes.html';</script>`,
  });
  // It comes later than the page would otherwise count as quiet.
  const slow = await serveOnLoopback((_, response) => {
    setTimeout(() => response.writeHead(200, { 'access-control-allow-origin': '*' }).end(), 2500);
  });
  const late = site.page({
    crossSite: true,
    script: `await fetch('http://127.0.0.1:${slow.port}/');
      customElements.define('x-late', class extends HTMLElement { connectedCallback() { throw new Error('late'); } });
      document.body.innerHTML = '<x-late></x-late><x-late></x-late>';`,
  });
  const pages = ['crashes.html', site.page({ html: 'Not here', status: 404 }), late.replace('http://', '')];
  const { status, stdout, stderr } = await ceDevtools(['check', ...pages, '--browser', product], { cwd: folder });
  slow.close();

  expect(stdout).toMatch(/^== crashes.html\nNo findings.\n== localhost:.*\nerror +callback-threw +<x-late>/);
  expect(stderr).toMatch(/Uncaught ReferenceError: missing is not defined \(crashes.html:3:1\)/);
  expect(stderr).toMatch(/Uncaught .*RangeError: too far/);
  expect(stderr).toContain('The script gone.js did not load: HTTP status 404.');
  expect(stderr).toContain('The script crashes.html did not load: MIME type of "text/html".');
  expect(stderr).toContain('a bare import needs the dev server');
  expect(stderr).toContain('Checked 0 elements and 0 definitions in crashes.html.');
  expect(stderr).toContain(`Cannot load ${pages[1]}: HTTP status 404.`);
  expect(stderr).toContain(`Checked 2 elements and 1 definition in ${pages[2]}.`);
  expect(status).toBe(2);
});
