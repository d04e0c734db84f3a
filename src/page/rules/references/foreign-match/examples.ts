import { connected, late, type RuleExamples } from '../../example-pages.ts';

const page = (query: string, html = '<x-a></x-a><x-a></x-a>'): string =>
  late(connected(`this.innerHTML = '<b id="n" class="n"></b>'; ${query}`), html);

export const examples: RuleExamples = {
  failing: {
    'by id': [page(`document.getElementById('n')`), /another `<x-a>`/],
    'by class': page(`document.querySelector('.n')`),
  },
  correct: {
    'in itself': page(`this.querySelector('.n')`),
    'the first of its kind': page(`document.querySelector('x-a')`),
    alone: page(`document.getElementById('n')`, '<x-a></x-a>'),
  },
};
