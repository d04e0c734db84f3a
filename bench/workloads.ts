import type { PageOptions, Site } from '../test/support/site.ts';

/** A page whose `run()` does the work, or, with `measuresLoad`, one whose load is the work and ends in `ready`. */
export interface Workload {
  name: string;
  page(site: Site): PageOptions;
  measuresLoad?: boolean;
}

const NEXT_FRAME = 'const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));';

export const LIT_ITEM = `
  import { LitElement, css, html } from 'lit';
  customElements.define('x-item', class extends LitElement {
    static properties = { label: {}, count: { type: Number } };
    static styles = css\`:host { display: block }\`;
    render() { return html\`<b>\${this.label}</b> <span>\${this.count}</span>\`; }
  });
  const update = (item, count) => (item.count = count);`;

export const VANILLA_ITEM = `
  customElements.define('x-item', class extends HTMLElement {
    static observedAttributes = ['label', 'count'];
    connectedCallback() {}
    disconnectedCallback() {}
    attributeChangedCallback(name, old, value) { this.textContent = value; }
  });
  const update = (item, count) => item.setAttribute('count', count);`;

/** Creates 10,000 elements, updates each three times and removes them, with a rendered frame after each step. */
const churn = (item: string): PageOptions => ({
  html: '<style>x-item { display: block }</style><body>',
  script: `${item} ${NEXT_FRAME}
    window.run = async () => {
      const items = [];
      for (let i = 0; i < 10_000; i++) {
        const item = (items[i] = document.createElement('x-item'));
        item.setAttribute('label', 'Item ' + i);
        document.body.append(item);
      }
      await nextFrame();
      for (let count = 1; count <= 3; count++) {
        for (const item of items) update(item, count);
        await nextFrame();
      }
      for (const item of items) item.remove();
      await nextFrame();
    };`,
});

const SHOELACE_ROW = {
  card: (inner: string) => `<sl-card>${inner}</sl-card>`,
  parts: ['button', 'badge', 'input', 'checkbox', 'switch', 'tag', 'avatar', 'progress-bar', 'divider'],
};

export const LIT: Workload = { name: '10,000 Lit elements', page: () => churn(LIT_ITEM) };
export const VANILLA: Workload = { name: '10,000 vanilla elements', page: () => churn(VANILLA_ITEM) };

export const SHOELACE: Workload = {
  name: '1,000 Shoelace components',
  measuresLoad: true,
  page: () => ({
    html:
      '<link rel="stylesheet" href="/node_modules/@shoelace-style/shoelace/dist/themes/light.css">' +
      SHOELACE_ROW.card(SHOELACE_ROW.parts.map((part) => `<sl-${part}>Text</sl-${part}>`).join('')).repeat(100),
    script: `
      ${['card', ...SHOELACE_ROW.parts].map((part) => `import '@shoelace-style/shoelace/dist/components/${part}/${part}.js';`).join('')}
      ${NEXT_FRAME}
      window.ready = nextFrame().then(nextFrame).then(() => performance.now());`,
  }),
};

export const FRAMES: Workload = {
  name: '50 frames, no custom elements',
  measuresLoad: true,
  page: (site) => ({
    html: Array.from(
      { length: 50 },
      (_, i) => `<iframe src="${site.page({ html: `<p>Frame ${i}</p>` })}"></iframe>`,
    ).join(''),
    headScript: `${NEXT_FRAME}
      window.ready = new Promise((done) => addEventListener('load', done)).then(nextFrame).then(() => performance.now());`,
  }),
};

export const WORKLOADS = [LIT, VANILLA, SHOELACE, FRAMES];

/** A page with `fill(count)`, which makes elements in a container that is not rendered, and says how long that took. */
export const largePage = (item: string): PageOptions => ({
  html: '<main hidden></main>',
  script: `${item}
    window.main = document.querySelector('main');
    window.fill = async (count) => {
      const start = performance.now();
      for (let i = 0; i < count; i++) main.append(document.createElement('x-item'));
      await new Promise((done) => setTimeout(done));
      return performance.now() - start;
    };
    window.updateAll = (count) => { for (const item of main.children) update(item, count); };`,
});
