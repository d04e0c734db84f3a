import { a, early, host, late, lit, onLoad, type RuleCases } from './cases.ts';

const connected = (script) => a(`connectedCallback() { ${script} }`);
const LIST = '<x-a><li>one</li><li>two</li></x-a><p>after</p>';
const TWO_ATTRIBUTES = '<x-a first="Ada" last="King"></x-a>';
const observing = (body) => a(`static observedAttributes = ['first', 'last']; ${body}`);

export const LIFECYCLE_CASES: Record<string, RuleCases> = {
  'constructor-threw': {
    failing: {
      'in an upgrade': [late(a(`constructor() { super(); throw new Error('no config'); }`)), /no config.*for good/],
      'for the parser': early(a(`constructor() { super(); this.getAttribute('size').trim(); }`)),
      'before super': late(a(`constructor() { missing(); super(); }`) + `make('x-a')`, ''),
      'in a field of a Lit element': late(lit(`rows = JSON.parse('{');`)),
      'through its own setter': late(a(`constructor() { super(); this.v = 1; } set v(_) { this.no.x = 1; }`)),
    },
    correct: {
      'caught inside': late(a(`constructor() { super(); try { missing(); } catch {} }`)),
      'in a timer': early(a(`constructor() { super(); setTimeout(() => missing()); }`)),
    },
  },
  'constructor-changed-host': {
    failing: {
      'innerHTML in an upgrade': [late(a(`constructor() { super(); this.innerHTML = '<b>x</b>'; }`)), /children/],
      'over old children': late(a(`constructor() { super(); this.textContent = 'x'; }`), LIST),
      'after old children': late(a(`constructor() { super(); this.append(make('hr')); }`), LIST),
      'an attribute in createElement': [
        late(a(`constructor() { super(); this.setAttribute('role', 'tab'); }`) + `move(make('x-a'))`, ''),
        /`role`/,
      ],
      'a class for the parser': early(a(`constructor() { super(); this.classList.add('card'); }`)),
      'a style in Lit': late(lit(`constructor() { super(); this.style.display = 'block'; }`)),
      'a reflecting setter': late(
        a(`static observedAttributes = ['v']; attributeChangedCallback() {}
          constructor() { super(); this.v = 1; } set v(v) { this.setAttribute('v', v); }`),
      ),
    },
    correct: {
      'a shadow root': late(host('<b>x</b><slot></slot>'), '<x-a id="a" class="b"><i>old</i></x-a>'),
      'a default role': early(a(`constructor() { super(); this.attachInternals().role = 'tab'; }`)),
      'moving children in': late(
        a(`constructor() { super(); this.attachShadow({ mode: 'open' }).append(...this.children); }`),
        LIST,
      ),
      'a reflected Lit default': late(
        lit(`static properties = { v: { reflect: true } }; constructor() { super(); this.v = 'x'; }`),
      ),
    },
  },
  'callback-threw': {
    failing: {
      connected: [early(connected(`this.querySelector('b').remove()`)), /`connectedCallback` threw `TypeError/],
      disconnected: late(a(`disconnectedCallback() { throw 'gone'; }`) + '$().remove()'),
      attribute: late(observing(`attributeChangedCallback() { this.label.textContent = ''; }`), TWO_ATTRIBUTES),
      'a setter that needs DOM, even caught': [
        late(
          a(`set label(text) { this.querySelector('b').textContent = text; }`) +
            `try { make('x-a').label = 'x'; } catch {}`,
          '',
        ),
        /setter of `label`.*before `connectedCallback`/,
      ],
      'a setter that nobody catches': late(a(`set v(_) { throw new RangeError('no'); }`) + '$().v = 1'),
      'an async callback': late(a(`async connectedCallback() { await 0; throw new Error('offline'); }`)),
      'a Lit render': late(lit(`render() { return this.user.name; }`)),
    },
    doubtful: {
      'a refused value that is caught': late(
        a(`set v(_) { throw new RangeError('no'); }`) + 'try { $().v = 1; } catch {}',
      ),
    },
    correct: {
      'caught inside': late(connected('try { missing(); } catch {}')),
      "another's listener throws": late(
        `addEventListener('up', () => missing(), true);` + connected(`this.dispatchEvent(new Event('up'))`),
      ),
      'a guarded setter': late(
        a(`set label(text) { this.querySelector('b')?.append(text); }`) + `make('x-a').label = 'x'`,
      ),
    },
  },
  'children-not-parsed': {
    failing: {
      children: [early(connected('this.count = this.children.length'), LIST), /`children`/],
      'text in the constructor': early(
        a('constructor() { super(); this.text = this.textContent; }'),
        '<x-a>Hello</x-a>',
      ),
      'a query': early(connected(`this.querySelectorAll('li').forEach((li) => li.remove())`), LIST),
      'innerHTML, then its own': early(connected('this.innerHTML = `<b>${this.innerHTML}</b>`'), LIST),
      'assigned elements': early(
        host('<slot></slot>', 'connectedCallback() { this.root.firstChild.assignedElements(); }'),
        LIST,
      ),
      'a microtask later': early(
        a('async connectedCallback() { await 0; this.first = this.firstElementChild; }'),
        LIST,
      ),
      'read later only by others': early(
        connected('this.count = this.childElementCount'),
        `${LIST}<script>$().children.length</script>`,
      ),
      'defined inside itself': `<x-a><script>${connected(`this.querySelector('li')`)}</script><li>one</li></x-a>`,
    },
    correct: {
      'never touches them': early(connected(`this.setAttribute('role', 'list')`), LIST),
      'defined after parsing': late(connected('this.count = this.children.length'), LIST),
      'has none': early(connected('this.count = this.children.length'), '<x-a> </x-a><p>after</p>'),
      'given some by a script': early(
        connected('this.count = this.children.length'),
        `<x-a></x-a><script>$().append(make('li'))</script>`,
      ),
      'looks for its own': early(connected(`if (!this.querySelector('b')) this.prepend(make('b'))`), LIST),
      'renders a microtask later': early(
        a(`async connectedCallback() { this.textContent; await 0; this.innerHTML = '<b>x</b>'; }`),
      ),
      'observes them': early(
        connected(
          'const count = () => this.children.length; count(); new MutationObserver(count).observe(this, { childList: true })',
        ),
        LIST,
      ),
      'waits for the document': early(
        connected(`if (!this.firstChild) document.addEventListener('DOMContentLoaded', () => this.children.length)`),
        LIST,
      ),
      'keeps the live list': early(connected('this.items = this.children'), LIST),
    },
  },
  'rendered-before-connected': {
    failing: {
      'innerHTML for the parser': early(
        observing('attributeChangedCallback(name) { this.innerHTML = `<b>${name}</b>`; }'),
        TWO_ATTRIBUTES,
      ),
      'guarded by isConnected in an upgrade': late(
        observing(`constructor() { super(); this.attachShadow({ mode: 'closed' }); } connectedCallback() {}
          attributeChangedCallback(name) { if (this.isConnected) this.textContent = ''; this.show(name); }
          attachShadow(init) { return (this.root = super.attachShadow(init)); } show(name) { this.root.replaceChildren(name); }`),
        TWO_ATTRIBUTES,
      ),
      'the same text each time': late(
        observing(`attributeChangedCallback() { this.textContent = this.getAttribute('last'); }`),
        TWO_ATTRIBUTES,
      ),
      'after many with one attribute': late(
        observing('attributeChangedCallback(name) { this.innerHTML = name; }'),
        '<x-a first="Ada"></x-a>'.repeat(80) + TWO_ATTRIBUTES,
      ),
      'before it is appended': late(
        observing(
          'attributeChangedCallback(name) { (this.shadowRoot ?? this.attachShadow({ mode: "open" })).innerHTML = name; }',
        ) + `const e = make('x-a'); e.setAttribute('first', 1); e.setAttribute('last', 2); move(e);`,
        '',
      ),
    },
    correct: {
      'waits for a flag': late(
        observing(
          'connectedCallback() { this.ready = true; this.innerHTML = "x"; } attributeChangedCallback() { if (this.ready) this.innerHTML = "y"; }',
        ),
        TWO_ATTRIBUTES,
      ),
      'one part for each': late(
        host(
          '<b id="first">-</b><b id="last">-</b>',
          `static observedAttributes = ['first', 'last'];
          attributeChangedCallback(name, _, value) { this.root.getElementById(name).textContent = value; }`,
        ),
        TWO_ATTRIBUTES,
      ),
      'changed after connecting': late(
        observing('attributeChangedCallback(name) { this.innerHTML = name; }') +
          `const e = make('x-a'); move(e); e.setAttribute('first', 1); e.setAttribute('last', 2);`,
        '<x-a first="Ada"></x-a>',
      ),
      Lit: late(
        lit('static properties = { first: {}, last: {} }; render() { return html`${this.first} ${this.last}`; }'),
        TWO_ATTRIBUTES,
      ),
    },
  },
  'update-loop': {
    failing: {
      'a property and its attribute, without end': late(
        a(`static observedAttributes = ['v']; set v(v) { this.setAttribute('v', v); }
          attributeChangedCallback(_, __, v) { this.v = v; }`) + '$().v = 1',
      ),
      'two elements': late(
        a('set v(v) { if (v < 100) (this.nextElementSibling ?? $()).v = v + 1; }') + '$().v = 0',
        '<p><x-a></x-a><x-a></x-a></p>',
      ),
      'through microtasks': [
        late(
          a(
            `static observedAttributes = ['n']; async attributeChangedCallback(_, __, n) { await 0; if (n < 50) this.setAttribute('n', +n + 1); }`,
          ),
          '<x-a n="0"></x-a>',
        ),
        /microtasks/,
      ],
      "Lit's updated": [
        late(
          lit(
            'static properties = { n: {} }; constructor() { super(); this.n = 0; } updated() { if (this.n < 50) this.n++; }',
          ),
        ),
        /Rendering keeps changing `n`/,
      ],
      'slotchange adds a child': late(
        host(
          '<slot></slot>',
          `connectedCallback() { this.root.firstChild.addEventListener('slotchange', () => this.children.length < 50 && this.append(make('i'))); }`,
        ) + `$().append(make('i'))`,
      ),
      'slotchange renders a new slot': late(
        host(
          '<slot></slot>',
          `n = 0; connectedCallback() { this.root.addEventListener('slotchange', () => { if (this.n++ < 100) this.root.innerHTML = '<slot></slot>'; }); }`,
        ) + `$().append(make('i'))`,
      ),
    },
    correct: {
      'reflection that settles': late(
        a(`static observedAttributes = ['v']; set v(v) { this.setAttribute('v', Math.min(v, 5)); }
          attributeChangedCallback(_, old, v) { if (old !== v) this.v = v; }`) +
          'for (let i = 0; i < 200; i++) $().v = i % 9',
      ),
      'written and awaited in turn': late(
        a('set v(v) { queueMicrotask(() => (this.textContent = v)); }') +
          onLoad('for (let i = 0; i < 200; i++) { $().v = i; await 0; }'),
      ),
      'Lit, written and awaited in turn': late(
        lit('static properties = { v: {}, twice: {} }; willUpdate() { this.twice = this.v * 2; }') +
          onLoad('for (let i = 0; i < 200; i++) { $().v = i; await $().updateComplete; }'),
      ),
      'handed down a deep tree': late(
        a('set v(v) { if (this.firstChild) this.firstChild.v = v; }') + '$().v = 1',
        '<x-a>'.repeat(60) + '</x-a>'.repeat(60),
      ),
      'slotchange counts what others add': late(
        host(
          '<b></b><slot></slot>',
          `connectedCallback() { this.root.addEventListener('slotchange', () => (this.root.firstChild.textContent = this.children.length)); }`,
        ) + onLoad(`for (let i = 0; i < 100; i++) { $().append(make('i')); await 0; await 0; }`),
      ),
    },
  },
  'duplicated-on-reconnect': {
    failing: {
      'appended light content': [
        late(connected(`this.append(Object.assign(make('p'), { textContent: 'Hi' }))`) + 'move()'),
        /content/,
      ],
      'innerHTML +=': early(connected(`this.innerHTML += '<h2>Title</h2><p>Text</p>'`) + onLoad('move()')),
      'deep in a closed root': late(
        host(
          '<ul></ul>',
          `n = 0; connectedCallback() { this.root.firstChild.insertAdjacentHTML('beforeend', '<li>Row ' + this.n++); }`,
          'closed',
        ) + 'move()',
      ),
      'after an await': late(
        a(`async connectedCallback() { await pause(10); this.append(make('table')); }`) +
          onLoad('await pause(60); move()'),
      ),
      'an arrow on itself': [
        late(connected(`this.addEventListener('click', () => this.toggle())`) + 'move()'),
        /second `click` listener/,
      ],
      'bound, on window, in Lit': late(
        lit(
          `connectedCallback() { super.connectedCallback(); addEventListener('resize', this.fit.bind(this)); } fit() {}`,
        ) + 'move()',
      ),
    },
    correct: {
      'replaced after an await': late(
        a(`async connectedCallback() { await pause(10); this.replaceChildren(make('table')); }`) +
          onLoad('await pause(60); move()'),
      ),
      'built once': late(connected(`if (!this.firstChild) this.append(make('p'))`) + 'move()'),
      'replaced, with new listeners': late(
        connected(
          `this.innerHTML = '<ul><li></li></ul>'; this.firstChild.append(make('li')); this.firstChild.addEventListener('click', () => {})`,
        ) + 'move(); move()',
      ),
      'the same function': late(
        a(`press = () => {}; connectedCallback() { this.addEventListener('click', this.press); }`) + 'move()',
      ),
      'cleaned up on leaving': late(
        a(`connectedCallback() { this.stop = new AbortController(); this.addEventListener('click', () => {}, { signal: this.stop.signal }); this.append(make('p')); }
          disconnectedCallback() { this.stop.abort(); this.replaceChildren(); }`) + 'move(); move()',
      ),
      'never moved': late(
        connected(`this.append(make('p'), make('p')); for (const n of [1, 2]) this.addEventListener('click', () => n)`),
      ),
    },
  },
};
