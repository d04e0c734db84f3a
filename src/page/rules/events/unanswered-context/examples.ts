import { bundled, type RuleExamples } from '../../example-pages.ts';

const page = (script: string, html = '<x-p><x-a></x-a></x-p>'): string =>
  bundled(
    `import { LitElement } from 'lit'; import { ContextConsumer, ContextProvider, ContextRoot } from '@lit/context';
    const consumer = (context) => customElements.define('x-a', class extends LitElement { c = new ContextConsumer(this, { context, subscribe: true }); });
    const provider = (context) => customElements.define('x-p', class extends HTMLElement { p = new ContextProvider(this, { context, initialValue: 1 }); connectedCallback() { this.p.hostConnected(); } });
    const root = () => new ContextRoot().attach(document.body); ${script}`,
    html,
  );

export const examples: RuleExamples = {
  failing: {
    'the provider is defined later': [page(`consumer('user'); provider('user')`), /only afterwards/],
    'two symbols': [page(`provider(Symbol('user')); consumer(Symbol('user'))`), /only looks the same/],
  },
  doubtful: {
    'beside its provider': [page(`provider('user'); consumer('user')`, '<x-p></x-p><x-a></x-a>'), /not around/],
  },
  correct: {
    'the provider is first': page(`provider('user'); consumer('user')`),
    'a root asks again': page(`root(); consumer('user'); provider('user')`),
  },
};
