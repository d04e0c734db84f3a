import {
  containmentDenied,
  describeNode,
  type ElementRecord,
  eventTarget,
  eventType,
  happening,
  isElement,
  isNode,
  isWithin,
  matches,
  parentOrHost,
  Quota,
  type RuleContext,
  type RuleMeta,
  runningEvent,
  selectorMissed,
  slice,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'retargeted-event',
  severity: 'warning',
  title: 'Listener takes the host for the target',
  theme: 'events',
  ofUse: true,
};

const MOST_CASES = 100;
const FIX = 'Use `event.composedPath()`, which lists the nodes inside open shadow roots too.';

/** Where the running event began, if its listener sees this host in its place. */
function hiddenOrigin(host: Element): { type: string; origin: Element } | undefined {
  const { event, origin } = runningEvent() ?? {};
  const isHidden = event && eventTarget(event) === host && origin !== host && isNode(origin) && isElement(origin);
  return isHidden ? { type: eventType(event), origin } : undefined;
}

export function create({ report }: RuleContext): void {
  const quota = new Quota<string>(1, MOST_CASES);
  function blame({ id, definition }: ElementRecord, type: string, test: string, weak: boolean): void {
    const key = `${definition?.id} ${type} ${test}`;
    if (!definition || !quota.take(key)) return;
    const evidence = happening('Tested', id);
    report({
      tag: definition.name,
      subject: type,
      message: `Outside a shadow root, the target of \`${type}\` is the host, \`<${definition.name}>\`. So ${test}.`,
      fix: FIX,
      elements: [id],
      weak,
      evidence: () => [evidence],
    });
  }

  containmentDenied.on((asked, host) => {
    const { type, origin } = hiddenOrigin(host.element) ?? {};
    if (origin && isWithin(origin, asked)) {
      blame(
        host,
        type!,
        `\`contains(event.target)\` on ${describeNode(asked)} was false for an event from inside it`,
        false,
      );
    }
  });
  selectorMissed.on((host, selector) => {
    const { type, origin } = hiddenOrigin(host.element) ?? {};
    for (let node: Node | undefined = origin; node && node !== host.element; node = parentOrHost(node)) {
      // A page may well mean only its own links or buttons, and not those of its components.
      if (isElement(node) && matches(node, selector))
        return blame(
          host,
          type!,
          `\`${slice(selector, 0, 60)}\` did not find the ${describeNode(node)} that it came from`,
          true,
        );
    }
  });
}
