import {
  activeElementRead,
  activeInRoot,
  blame,
  classSource,
  currentSpan,
  delegatesFocus,
  type Evidence,
  type Fault,
  happening,
  knownRecord,
  localName,
  type RuleContext,
  SafeMap,
  shadowRootOf,
  withBuiltIns,
} from '../../kit.ts';

/** `document.activeElement` gave a host in place of the control, on a page that never asks a shadow root. */
export function watchActiveElement(context: RuleContext): void {
  const reads = new SafeMap<string, Fault>();
  let looksInside = false;
  const suspects = context.suspects((tag: string) => (looksInside ? [] : [reads.get(tag)!]));
  activeElementRead.on((scope, active) => {
    looksInside ||= scope !== document;
    if (looksInside || !active || reads.has(localName(active))) return;
    const root = shadowRootOf(active);
    const inner = root && activeInRoot(root);
    // Elsewhere the host may be all that the page wants, as when it saves the focus to restore it.
    const isOwnCode = !!inner && (currentSpan()?.record?.element === active || !currentSpan());
    if (!isOwnCode || delegatesFocus(root!) || !knownRecord(active)?.definition) return;
    if (!withBuiltIns(() => classSource(knownRecord(active)!.definition!).includes('activeElement'))) return;
    reads.set(localName(active), faultOf(blame(active), localName(inner), happening('Read', null)));
    suspects.add(localName(active));
  });
}

const faultOf = (whose: Pick<Fault, 'tag' | 'elements'>, control: string, read: Evidence): Fault => ({
  ...whose,
  subject: 'activeElement',
  message: `\`document.activeElement\` gave the host, while the focus was on the \`<${control}>\` in its shadow root.`,
  fix: 'Read `this.shadowRoot.activeElement`.',
  weak: true,
  evidence: () => [read],
});
