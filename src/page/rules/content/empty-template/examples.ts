import { a, connected, late, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'used up by the first element': [
      late(
        connected(`this.attachShadow({ mode: 'open' }).append($('template').content)`),
        '<template><p>Text</p></template><x-a></x-a><x-a></x-a>',
      ),
      /moves the nodes out/,
    ],

    'cloned in a constructor': late(
      `const t = make('template'); t.appendChild(make('p'));` +
        a(`constructor() { super(); this.attachShadow({ mode: 'open' }).append(t.content.cloneNode(true)); }`),
    ),
    'a local one': late(connected(`const t = make('template'); t.append('text'); this.append(t.content)`)),
    'in the document': late(`$('template').insertAdjacentHTML('beforeend', '<p></p>')`, '<template></template>'),
  },
  correct: {
    'filled anew each time': late(
      connected(`const t = $('template'); t.innerHTML = '<p>Text</p>'; this.append(t.content)`),
      '<template></template><x-a></x-a><x-a></x-a>',
    ),

    'appended to content': late(`const t = make('template'); t.content.append(make('p')); move(t)`, ''),
    innerHTML: late(
      `$('template').innerHTML = '<p></p>'; $('template').content.cloneNode(true)`,
      '<template><b></b></template>',
    ),
    'moved in at once': late(`const t = make('template'); t.append(make('p')); t.content.append(...t.childNodes)`, ''),
  },
  mended: {
    'moved in': late(
      `const t = make('template'); t.append(make('p')); var mend = () => t.content.append(t.firstChild)`,
      '',
    ),
  },
};
