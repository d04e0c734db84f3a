import { a, bundled, connected, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

const REMOVE = onLoad(`await pause(50); $().remove()`);
const STORE = 'const all = new Set(); const subscribe = (f) => (all.add(f), () => all.delete(f));';
const BRIEFLY = `const e = make('x-a'); move(e); e.remove();`;
const subscriber = (guard: string): string =>
  lit(
    `firstUpdated() { ${guard} this.stop = subscribe(() => this.requestUpdate()); } disconnectedCallback() { super.disconnectedCallback(); this.stop?.(); }`,
  );

export const examples: RuleExamples = {
  failing: {
    'kept by a store': [
      late(
        STORE +
          connected('all.add(this)', 'set total(value) {}') +
          onLoad(
            `const e = $(); e.remove(); for (let turn = 0; turn < 3; turn++) { await pause(150); e.total = turn; }`,
          ),
      ),
      /`all.add\(…\)`.*still being updated/,
    ],
    'handed over by a late first render': late(
      STORE +
        lit(
          'go = () => {}; firstUpdated() { all.add(this.go); } disconnectedCallback() { super.disconnectedCallback(); all.delete(this.go); }',
        ) +
        BRIEFLY,
      '',
    ),

    'an interval': [
      late(connected('setInterval(() => this.tick, 500)') + REMOVE),
      /`setInterval` timer.*`clearInterval`/,
    ],
    'an interval after an await': late(
      a('async connectedCallback() { await 0; setInterval(() => this.tick, 500); }') + REMOVE,
    ),
    'an observer of the body': [
      late(connected('new ResizeObserver(() => this.fit).observe(document.body)') + REMOVE),
      /`ResizeObserver` still observes `<body>`/,
    ],
    'a channel': [
      late(connected(`(this.line = new BroadcastChannel('x')).onmessage = () => this.show()`) + REMOVE),
      /`BroadcastChannel` is still open/,
    ],
    'a loop of timeouts': [
      late(connected('this.tick()', 'tick() { setTimeout(() => this.tick(), 100); }') + REMOVE),
      /loop of `setTimeout`/,
    ],
    'a loop with a long pause': [
      late(
        `let round = 0; const delay = () => (round < 33 ? 1 : round === 33 ? 3000 : 700);` +
          connected(
            '',
            'disconnectedCallback() { this.tick(); } tick() { round++; setTimeout(() => this.tick(), delay()); }',
          ) +
          REMOVE,
      ),
      /loop of `setTimeout`/,
    ],
    'subscribed after leaving': [late(STORE + subscriber('') + BRIEFLY, ''), /`stop`.*only after/],
  },
  doubtful: {
    'a subscription': [
      late(
        `const store = { subscribe(callback) { this.callback = callback; } };` +
          connected('store.subscribe(() => this.show())') +
          REMOVE,
      ),
      /`store.subscribe\(…\)`/,
    ],
    'a popup': [
      late(connected(`window.kept = this; document.body.append((this.tip = make('div')))`) + REMOVE),
      /puts into the body/,
    ],

    'React is never unmounted': [
      bundled(
        `import { createElement, useEffect } from 'react'; import { createRoot } from 'react-dom/client';
  const App = () => (useEffect(() => { addEventListener('online', () => {}); setTimeout(() => $().remove()); }, []), 'Text');
  ${connected(`createRoot(this.attachShadow({ mode: 'open' })).render(createElement(App))`)}
  top.addEventListener('load', () => requestIdleCallback(() => move(make('x-a')), { timeout: 2000 }));`,
        '',
      ),
      /`online` listener/,
    ],

    'a store keeps updating it': late(
      STORE +
        lit('constructor() { super(); subscribe(() => this.requestUpdate()); }') +
        `$().remove(); for (const ms of [200, 300, 400]) setTimeout(() => all.forEach((f) => f()), ms)`,
    ),
  },
  correct: {
    'updated at the end of a long task': late(
      connected('', 'set total(value) {}') +
        onLoad(
          `const e = $(); e.remove(); for (const end = Date.now() + 100; Date.now() < end;); await 0; e.total = 1`,
        ),
    ),
    'a popup that goes with it': late(
      connected(`document.body.append((this.tip = make('div')))`, 'disconnectedCallback() { this.tip.remove(); }') +
        REMOVE,
    ),
    'taken out of the store': late(
      STORE + connected('all.add(this)', 'disconnectedCallback() { all.delete(this); }') + REMOVE,
    ),

    cleared: late(
      connected(
        'this.timer = setInterval(() => this.tick, 500)',
        'disconnectedCallback() { clearInterval(this.timer); }',
      ) + REMOVE,
    ),
    'an observer of itself': late(connected('new ResizeObserver(() => this.fit).observe(this)') + REMOVE),
    'an observer that is disconnected': late(
      connected(
        '(this.o = new MutationObserver(() => this.fit)).observe(document.body, { childList: true })',
        'disconnectedCallback() { this.o.disconnect(); }',
      ) + REMOVE,
    ),
    closed: late(
      connected(
        `(this.line = new BroadcastChannel('x')).addEventListener('message', () => this.show())`,
        'disconnectedCallback() { this.line.close(); }',
      ) + REMOVE,
    ),
    'a loop that ends': late(
      connected('this.tick()', 'tick() { if (this.isConnected) setTimeout(() => this.tick(), 10); }') + REMOVE,
    ),
    'one interval for all': late(
      'let timer;' + connected('timer ??= setInterval(() => {}, 500)') + REMOVE,
      '<x-a></x-a><x-a></x-a>',
    ),
    'subscribed only while connected': late(STORE + subscriber('if (this.isConnected)') + BRIEFLY, ''),
  },
  mended: {
    'cleared at last': late(
      connected('window.timer = setInterval(() => this.tick, 500)') +
        '$().remove(); var mend = () => clearInterval(timer)',
    ),
  },
};
