import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import type { PageOptions } from '../../support/index.ts';
import { IONIC_LAZY } from './support.ts';

/** A page on which the elements named `tag` go through the same steps at each level of instrumentation. */
export interface Stack extends PageOptions {
  tag: string;
  /** An attribute that it observes, and that nothing else writes. */
  attribute: string;
  /** The class has lost its name, which is otherwise `Probe`. */
  minified?: boolean;
  /** An expression that is true where the stack has taken effect. */
  proof?: string;
  /** The polyfill upgrades a parsed element in a way that leaves no event. */
  silentUpgrade?: boolean;
}

const script = (path: string) => `<script src="/node_modules/${path}"></script>`;
const inline = (code: string) => `<script>${code}</script>`;

const CALLBACKS = `
  static get observedAttributes() { return ['level']; }
  connectedCallback() { super.connectedCallback?.(); log.push('connected ' + this.id); }
  disconnectedCallback() { super.disconnectedCallback?.(); log.push('disconnected ' + this.id); }
  attributeChangedCallback(name, from, to) { log.push([name, this.id, from, to].join(' ')); }`;
const probe = (base: string, members = '') => `class Probe extends ${base} {
  constructor() { super(); log.push('constructed ' + (new.target === Probe)); }
  ${CALLBACKS} ${members}
}`;
const PROBE = inline(`customElements.define('x-probe', ${probe('HTMLElement')});`);
const onProbe = (html: string, proof?: string): Stack => ({ tag: 'x-probe', attribute: 'level', html, proof });
const POLYFILLED = `!String(customElements.define).includes('[native code]')`;
const WEBCOMPONENTS = script('@webcomponents/webcomponentsjs/webcomponents-bundle.js');

const SCOPED = '@webcomponents/scoped-custom-element-registry/scoped-custom-element-registry.min.js';
/** The scoped-registry polyfill as published, and as a bundler prints it without minifying. */
export const SCOPED_POLYFILLS = {
  minified: readFileSync(`node_modules/${SCOPED}`, 'utf8'),
  get reformatted() {
    return transformSync(this.minified).code;
  },
};

export const STACKS: Record<string, Stack> = {
  Shoelace: {
    tag: 'sl-switch',
    attribute: 'name',
    minified: true,
    script: `import '@shoelace-style/shoelace/dist/components/switch/switch.js';`,
  },
  'Material Web': {
    tag: 'md-filled-button',
    attribute: 'target',
    minified: true,
    script: `import '@material/web/button/filled-button.js';`,
  },
  Fluent: {
    tag: 'fluent-button',
    attribute: 'type',
    minified: true,
    script: `import { fluentButton, provideFluentDesignSystem } from '@fluentui/web-components';
      provideFluentDesignSystem().register(fluentButton());`,
  },
  Ionic: { tag: 'ion-button', attribute: 'target', minified: true, html: IONIC_LAZY },
  'zone.js': onProbe(
    script('zone.js/bundles/zone.umd.min.js') +
      inline(`Zone.current.fork({ name: 'app' }).run(() => customElements.define('x-probe', class Probe extends HTMLElement {
        ${CALLBACKS.replace(`'connected '`, `'connected in ' + Zone.current.name + ' '`)}
      }));`),
    `log.includes('connected in app parsed')`,
  ),
  'the ES5 adapter': onProbe(
    script('@webcomponents/webcomponentsjs/custom-elements-es5-adapter.js') +
      inline(`function Probe() { log.push('constructed'); return HTMLElement.call(this) || this; }
        Object.setPrototypeOf(Probe, HTMLElement);
        Probe.prototype = Object.create(HTMLElement.prototype, { constructor: { value: Probe, configurable: true, writable: true } });
        Probe.observedAttributes = ['level'];
        Probe.prototype.connectedCallback = function () { log.push('connected ' + this.id); };
        Probe.prototype.disconnectedCallback = function () { log.push('disconnected ' + this.id); };
        Probe.prototype.attributeChangedCallback = function (name, from, to) { log.push([name, this.id, from, to].join(' ')); };
        customElements.define('x-probe', Probe);`),
  ),
  'the scoped-registry polyfill': onProbe(script(SCOPED) + PROBE, POLYFILLED),
  'the scoped-registry polyfill, reformatted': onProbe(inline(SCOPED_POLYFILLS.reformatted) + PROBE, POLYFILLED),
  webcomponentsjs: onProbe(WEBCOMPONENTS + PROBE, `'WebComponents' in window`),
  'webcomponentsjs, forced': onProbe(inline('customElements.forcePolyfill = true') + WEBCOMPONENTS + PROBE, POLYFILLED),
  'document-register-element': onProbe(
    script('document-register-element/build/document-register-element.js') + PROBE,
    `'registerElement' in document`,
  ),
  'document-register-element, forced': {
    ...onProbe(PROBE, POLYFILLED),
    silentUpgrade: true,
    headScript: `import install from 'document-register-element/pony'; install(window, 'force');`,
  },
  '@ungap/custom-elements': onProbe(script('@ungap/custom-elements/min.js') + PROBE),
  '@ungap/custom-elements, forced': {
    ...onProbe(script('@ungap/custom-elements/min.js') + PROBE, POLYFILLED),
    silentUpgrade: true,
    headScript: `Object.defineProperty(window, 'customElements', { value: undefined, writable: true });`,
  },
  'html-parsed-element': {
    ...onProbe('', `log.includes('parsed parsed')`),
    minified: true,
    script: `import HTMLParsedElement from 'html-parsed-element';
      ${probe('HTMLParsedElement', `parsedCallback() { log.push('parsed ' + this.id); }`)}
      customElements.define('x-probe', Probe);`,
  },
  'rich-component': {
    ...onProbe('<template id="t"><b>rich</b></template>', `parsed.shadowRoot.textContent === 'rich'`),
    minified: true,
    script: `import { ComponentBase, initComponent } from 'rich-component';
      ${probe('ComponentBase', `static get template() { return document.querySelector('#t'); }`)}
      initComponent('x-probe', Probe);`,
  },
  SkateJS: {
    ...onProbe('', `parsed.shadowRoot.textContent === 'level 1'`),
    minified: true,
    script: `import { define, props, withComponent } from 'skatejs';
      define(class Probe extends withComponent() {
        static get is() { return 'x-probe'; }
        static get props() { return { level: props.string }; }
        connected() { log.push('connected ' + this.id); }
        disconnected() { log.push('disconnected ' + this.id); }
        render() { return 'level ' + this.level; }
      });`,
  },
};
