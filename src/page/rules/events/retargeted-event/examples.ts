import { host, late, type RuleExamples } from '../../example-pages.ts';

const page = (test: string): string =>
  late(
    host('<p><a></a></p>') +
      `const p = $().root.firstChild; addEventListener('click', (event) => ${test}); p.firstChild.click()`,
  );

export const examples: RuleExamples = {
  failing: {
    'a node in the root': [page('p.contains(event.target)'), /on `<p>` was false/],
    'a nested component': late(
      `customElements.define('x-b', class extends HTMLElement { connectedCallback() { addEventListener('click', (event) => this.contains(event.target)); } });` +
        host('<x-b></x-b>') +
        '$().root.firstChild.click()',
    ),
  },
  doubtful: { 'a delegated link': page(`event.target.closest('a')`) },
  correct: {
    'the path': page('event.composedPath().includes(p)'),
    'the host': page('$().contains(event.target)'),
    'a node elsewhere': page('document.head.contains(event.target)'),
  },
};
