import { type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {
    'a row in a host': [
      styled(
        '',
        '',
        '',
        '<table><tbody></tbody></table>',
        `$('tbody').append(make('x-a')); $().root.append(make('tr'))`,
      ),
      /display: contents/,
    ],
    'moved by the parser': [
      styled('', '', '', '<table><x-a></x-a></table>', `$().root.append(make('td'))`),
      /HTML parser/,
    ],
    'a wrapper around the slot': [
      styled('', '<div><slot></slot></div>', 'x-a { display: flex; gap: 4px }', '<x-a><b>1</b><b>2</b></x-a>'),
      /its only item/,
    ],
  },
  correct: {
    'no box between': styled(
      ':host { display: contents } p { flex: 1 }',
      '<p>p</p>',
      'main { display: flex }',
      '<main><x-a></x-a></main>',
    ),
    'the host is the row': styled(
      ':host { display: table-row }',
      '',
      '',
      '<table><tbody></tbody></table>',
      `$('tbody').append(make('x-a')); $().root.append(make('td'))`,
    ),
  },
};
