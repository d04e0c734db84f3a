import { host, late, type RuleExamples } from '../../example-pages.ts';

const page = (type: string, fire: string, first = ''): string =>
  late(
    host('<button></button>') +
      `const b = $().root.firstChild; $().addEventListener('${type}', () => {});
    b.addEventListener('${type}', (event) => { ${first} $().dispatchEvent(new Event('${type}')); }); ${fire}`,
  );
const send = (type: string, composed: boolean): string =>
  `b.dispatchEvent(new Event('${type}', { bubbles: true, composed: ${composed} }))`;

export const examples: RuleExamples = {
  failing: { click: [page('click', 'b.click()'), /run twice/], 'its own event': page('picked', send('picked', true)) },
  correct: {
    'the original is stopped': page('click', 'b.click()', 'event.stopPropagation();'),
    'the original is not composed': page('change', send('change', false)),
    'sent twice on purpose': late(
      host('') + `$().addEventListener('step', () => {}); for (const n of [1, 2]) $().dispatchEvent(new Event('step'))`,
    ),
  },
};
