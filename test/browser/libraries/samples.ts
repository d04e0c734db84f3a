import { compile } from 'svelte/compiler';

/**
 * One element for each library. Unless it says otherwise it is `<x-a>`, with a property `count` that starts at 1 and
 * a property `data` that starts as `{ label: 'a' }`, and its text is `count`, `data.label` and its state, with spaces.
 */
export interface Sample {
  library: string;
  script: string;
  html?: string;
  /** The attribute that goes with `count`. */
  attribute?: string | null;
  /** The inspector's note on `count`. */
  note?: string;
  /** The page's write of 2, if that is not `element.count = 2`, and the list that `count` is in. */
  write?: string;
  list?: 'state';
  /** The old (empty if unknown) and new values of that write; null where it cannot be seen. */
  written?: [unknown, unknown] | null;
  /** Its first render and the one that the write causes are recorded. */
  renders?: boolean;
  /** It renders `data.label` again after an edit. False where the sample has no `data`. */
  refreshes?: boolean;
  /** Where the inspector has the state, which starts as `s`. */
  state?: [list: string, name: string];
  /** Objects of the library, besides the element, whose prototypes are patched. */
  internals?: string;
}

/** Renders throw while `count` is 13. */
const CHECK = `const check = (count) => { if (count === 13) throw new Error('unlucky'); return count; };`;

const lit = (name: string): Sample => ({
  library: 'Lit',
  attribute: 'the-count',
  note: 'reflects',
  renders: true,
  state: ['properties', 'mood'],
  script: `import { LitElement, html } from '${name}'; ${CHECK}
    customElements.define('x-a', class extends LitElement {
      static properties = { count: { type: Number, attribute: 'the-count', reflect: true }, data: {}, mood: { state: true } };
      constructor() { super(); this.count = 1; this.data = { label: 'a' }; this.mood = 's'; }
      shouldUpdate(changed) { return this.count !== 0 && super.shouldUpdate(changed); }
      render() { return html\`\${check(this.count)} \${this.data.label} \${this.mood}\`; }
    });`,
});

const fast = (name: string): Sample => ({
  library: 'FAST',
  attribute: 'the-count',
  note: 'reflects',
  renders: true,
  state: ['properties', 'mood'],
  internals: 'element.$fastController, element.$fastController.definition.attributes[0]',
  script: `import { FASTElement, html, repeat, observable, attr, nullableNumberConverter as converter } from '${name}'; ${CHECK}
    class A extends FASTElement {
      constructor() { super(); this.count = 1; this.data = { label: 'a' }; this.mood = 's'; }
    }
    attr({ attribute: 'the-count', converter })(A.prototype, 'count');
    observable(A.prototype, 'data');
    observable(A.prototype, 'mood');
    const mood = html\`<b>\${(_, context) => context.parent.mood}</b>\`;
    const template = html\`<b>\${(x) => check(x.count)}</b> <b>\${(x) => x.data.label}</b> \${repeat(() => [0], mood)}\`;
    FASTElement.define(A, { name: 'x-a', template });`,
});

const svelte = compile(
  `<svelte:options customElement={{ tag: 'x-a', props: { count: { type: 'Number', attribute: 'the-count', reflect: true } } }} />
  <script>let { count = 1 } = $props();</script>{count} a`,
  { customElement: true },
).js.code;

export const SAMPLES: Record<string, Sample> = {
  'Lit 3': lit('lit'),
  'Lit 2': lit('lit2'),
  Polymer: {
    library: 'Polymer',
    note: 'reflects',
    renders: true,
    state: ['properties', 'mood'],
    script: `import { PolymerElement, html } from '@polymer/polymer'; ${CHECK}
      customElements.define('x-a', class extends PolymerElement {
        static properties = {
          count: { type: Number, value: 1, reflectToAttribute: true },
          data: { value: () => ({ label: 'a' }) },
          mood: { value: 's', readOnly: true },
        };
        static get template() { return html\`[[check(count)]] [[data.label]] [[mood]]\`; }
        check(count) { return check(count); }
      });`,
  },
  'FAST 3': fast('@microsoft/fast-element'),
  'FAST 1': fast('./node_modules/@fluentui/web-components/node_modules/@microsoft/fast-element/dist/esm/index.js'),
  Gluon: {
    library: 'Gluon',
    attribute: null,
    renders: true,
    script: `import { GluonElement, html } from '@gluon/gluon'; ${CHECK}
      customElements.define('x-a', class extends GluonElement {
        #count = 1;
        data = { label: 'a' };
        get count() { return this.#count; }
        set count(count) { this.#count = count; this.render(); this.render(); }
        get template() { return html\`\${check(this.count)} \${this.data.label}\`; }
      });`,
  },
  hybrids: {
    library: 'hybrids',
    written: ['', 2],
    script: `import { define, html } from 'hybrids';
      define({ tag: 'x-a', count: 1, data: (_, data) => data ?? { label: 'a' }, render: ({ count, data }) => html\`\${count} \${data.label}\` });`,
  },
  Vue: {
    library: 'Vue',
    note: 'reflects',
    renders: true,
    html: '<x-a count="1"></x-a>',
    state: ['state', 'mood'],
    script: `import { defineCustomElement, ref } from 'vue';
      globalThis.__VUE_PROD_DEVTOOLS__ = false;
      customElements.define('x-a', defineCustomElement({
        props: { count: Number, data: Object },
        setup: () => ({ mood: ref('s') }),
        render() { return [this.count, this.data?.label, this.mood].join(' '); },
      }));
      document.querySelector('x-a').data = { label: 'a' };`,
  },
  Svelte: {
    library: 'Svelte',
    attribute: 'the-count',
    note: 'reflects',
    refreshes: false,
    internals: 'Object.create(element.$$d)',
    script: svelte,
  },
  Angular: {
    library: 'Angular',
    attribute: 'the-count',
    state: ['state', 'mood'],
    script: `import '@angular/compiler';
      import { Component, provideZonelessChangeDetection, signal } from '@angular/core';
      import { createCustomElement } from '@angular/elements';
      import { createApplication } from '@angular/platform-browser';
      const A = Component({ template: '{{count}} {{data.label}} {{mood()}}', inputs: ['count: theCount', 'data'] })(
        class { count = 1; data = { label: 'a' }; mood = signal('s'); },
      );
      const { injector } = await createApplication({ providers: [provideZonelessChangeDetection()] });
      customElements.define('x-a', createCustomElement(A, { injector }));`,
  },
  Preact: {
    library: 'Preact',
    note: 'reflects',
    html: '<x-a count="1"></x-a>',
    written: ['1', 2],
    state: ['state', 'hook 1'],
    script: `import register from 'preact-custom-element';
      import { useState } from 'preact/hooks';
      register(({ count, data }) => [count, data?.label, useState('s')[0]].join(' '), 'x-a', ['count', 'data'], { shadow: true });
      document.querySelector('x-a').data = { label: 'a' };`,
  },
  Atomico: {
    library: 'Atomico',
    attribute: 'the-count',
    note: 'reflects',
    state: ['state', 'hook 1'],
    script: `import { c, useState } from 'atomico';
      import { jsx } from 'atomico/jsx-runtime';
      customElements.define('x-a', c(
        ({ count, data }) => jsx('host', { shadowDom: true, children: [count, data.label, useState('s')[0]].join(' ') }),
        { props: { count: { type: Number, value: () => 1, attr: 'the-count', reflect: true }, data: { type: Object, value: () => ({ label: 'a' }) } } },
      ));`,
  },
  Haunted: {
    library: 'Haunted',
    html: '<x-a count="1"></x-a>',
    written: ['1', 2],
    state: ['state', 'hook 1'],
    internals: 'element._scheduler',
    script: `import { component, useState } from 'haunted';
      customElements.define('x-a', component(({ count, data }) => [count, data?.label, useState('s')[0]].join(' '), { observedAttributes: ['count'] }));
      document.querySelector('x-a').data = { label: 'a' };`,
  },
  'Slim.js': {
    library: 'Slim.js',
    attribute: null,
    written: null,
    script: `import { Slim } from 'slim-js';
      Slim.element('x-a', '{{this.count}} {{this.data.label}}', class extends Slim { count = 1; data = { label: 'a' }; });`,
  },
  Symbiote: {
    library: 'Symbiote',
    write: 'element.$.count = 2',
    list: 'state',
    state: ['state', 'mood'],
    internals: 'element.localCtx',
    script: `import Symbiote from '@symbiotejs/symbiote';
      class A extends Symbiote {
        init$ = { count: 1, data: { label: 'a' }, label: '', mood: 's' };
        initCallback() { this.sub('data', ({ label }) => (this.$.label = label)); }
      }
      A.template = '<b>{{count}}</b> <b>{{label}}</b> <b>{{mood}}</b>';
      A.reg('x-a');`,
  },
  HyperHTMLElement: {
    library: 'HyperHTMLElement',
    note: 'reflects',
    html: '<x-a count="1"></x-a>',
    written: ['1', 2],
    renders: true,
    state: ['state', 'mood'],
    script: `import HyperHTMLElement from 'hyperhtml-element';
      (class extends HyperHTMLElement {
        static observedAttributes = ['count'];
        data = { label: 'a' };
        get defaultState() { return { mood: 's' }; }
        attributeChangedCallback() { this.render(); }
        render() { this.html\`\${[this.count, this.data.label, this.state.mood].join(' ')}\`; }
      }).define('x-a');`,
  },
  heresy: {
    library: 'heresy',
    attribute: null,
    renders: true,
    script: `import { define } from 'heresy';
      define('A<x-a>', {
        mappedAttributes: ['count', 'data'],
        oninit() { this.data = { label: 'a' }; this.count = 1; },
        oncount() { this.render(); },
        render() { this.html\`\${this.count + ' ' + this.data.label}\`; },
      });`,
  },
};
