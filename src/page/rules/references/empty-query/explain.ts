import {
  blame,
  deref,
  describeElement,
  describeScope,
  type Evidence,
  evidenceOf,
  type Fault,
  fits,
  flatAncestors,
  getRootNode,
  hostAround,
  hostOf,
  isConnected,
  isElement,
  isStencil,
  isWithin,
  Kind,
  knownRecord,
  parentOrHost,
  placedRecords,
  recordAround,
  rendersLater,
  rootHost,
  SafeWeakMap,
  sampledRoots,
  selectIn,
  selectorOfQuery,
  shadowRootOf,
  type SourceLocation,
} from '../../kit.ts';
import { selectWithin } from '../controls.ts';

/** A query that found nothing. */
export interface Miss {
  method: string;
  argument: string;
  scope: WeakRef<Node>;
  time: number;
  /** The element whose callback, setter or render made it. */
  caller: number | null;
  during: Kind | undefined;
  /** It was made in a shadow root with nothing in it yet. */
  wasEmpty: boolean;
  source: SourceLocation | null;
  /** The page has since found what it looked for. */
  answered: boolean;
  /** A `TypeError` about a missing value followed. */
  threw: boolean;
}

interface Reason {
  host: Element;
  why: string;
  fix: string;
  /** Correct code asks this too, so it is worth telling only if the page then threw. */
  isCommon?: boolean;
}

function inShadowRoot(scope: Node, selector: string, { caller }: Miss): Reason | undefined {
  const own = isElement(scope) ? shadowRootOf(scope) : undefined;
  const asking = caller ? placedRecords.get(caller)?.element : undefined;
  const first = [own, asking && shadowRootOf(asking)].flatMap((root) => root ?? []);
  const root = [...first, ...sampledRoots()].find(
    (each) => each !== scope && isWithin(each, scope) && selectIn(each, selector).length,
  );
  if (!root) return undefined;
  const isOwn = first.includes(root);
  return {
    host: rootHost(root),
    why: `the match is in ${describeScope(root)}, which a query from outside does not enter`,
    fix: isOwn
      ? 'Query `this.shadowRoot`.'
      : 'Query the `shadowRoot` of that element: `this.shadowRoot` in its own code.',
    isCommon: scope !== document && (root !== own || selectIn(root, 'slot').length > 0),
  };
}

function outsideRoot(root: ShadowRoot, selector: string): Reason | undefined {
  const host = rootHost(root);
  if (selectIn(host, selector).length) {
    return {
      host,
      why: 'the match is a light child, which a slot shows but does not move into the shadow root',
      fix: 'Query the element itself, or use the slot’s `assignedElements()`.',
    };
  }
  if (selectWithin(root, selector).length || !selectIn(getRootNode(host), selector).length) return undefined;
  return {
    host,
    why: 'the match is outside the shadow root',
    fix: 'Query `this.getRootNode()` or `document`.',
    isCommon: true,
  };
}

function beyondClosest(element: Element, selector: string): Reason | undefined {
  const match = flatAncestors(element).find((each) => fits(each, selector));
  const host =
    match &&
    !fits(element, selector) &&
    getRootNode(match) !== getRootNode(element) &&
    (hostAround(element) ?? hostAround(match));
  if (!host) return undefined;
  return {
    host: knownRecord(element) ? element : host,
    why: `${describeElement(match)} is in ${describeScope(getRootNode(match))}, and \`closest()\` stays in its own tree`,
    fix: 'Go on from `getRootNode().host`, or send a composed event for the ancestor to answer.',
    isCommon: !knownRecord(element) && !fits(match, 'form'),
  };
}

function tooEarly(scope: Node, match: Element, miss: Miss): Reason | undefined {
  const record = recordAround(hostOf(scope) ?? parentOrHost(match) ?? match);
  // Other rules tell of an element that reads its children or its root before it has them.
  const isOwnRead =
    miss.caller === record?.id && (!hostOf(scope) || miss.during === Kind.attribute || miss.during === Kind.property);
  if (!record?.definition || isOwnRead) return undefined;
  const isLate = rendersLater(record.definition);
  return {
    host: record.element,
    why: `it came before \`<${record.definition.name}>\` had rendered the match`,
    fix: !isLate
      ? 'Query once the element has rendered.'
      : isStencil(record.definition)
        ? 'Query in `componentDidLoad()`, or after `await element.componentOnReady()`.'
        : 'Query in `firstUpdated()`, or after `await element.updateComplete`.',
    isCommon: !(
      miss.wasEmpty &&
      (miss.caller === null || miss.during === Kind.connected || miss.during === Kind.construct)
    ),
  };
}

function reasonFor(miss: Miss, scope: Node): Reason | undefined {
  const selector = selectorOfQuery(miss.method, miss.argument);
  if (miss.method === 'closest') return beyondClosest(scope as Element, selector);
  const [match] = selectIn(scope, selector);
  // The collections of `getElementsBy…` fill up by themselves.
  if (match) return miss.threw || !miss.method.startsWith('getElements') ? tooEarly(scope, match, miss) : undefined;
  return (
    (hostOf(scope) ? outsideRoot(scope as ShadowRoot, selector) : undefined) ?? inShadowRoot(scope, selector, miss)
  );
}

const verdicts = new SafeWeakMap<Miss, { key: string; faults: Fault[] }>();

function faultsOf(miss: Miss): Fault[] {
  const { method, argument, threw, source, time, caller } = miss;
  const scope = deref(miss.scope);
  const reason = scope && isConnected(scope) && (threw || !miss.answered) ? reasonFor(miss, scope) : undefined;
  // A search for sheets or scripts takes whatever it finds.
  if (!scope || !reason || (!threw && (reason.isCommon || /^(?:\*|style|link|script|slot)\b/.test(argument))))
    return [];
  const receiver = scope === document ? 'document.' : hostOf(scope) ? 'shadowRoot.' : '';
  return [
    {
      ...blame(reason.host),
      subject: argument,
      message: `\`${receiver}${method}('${argument}')\` found nothing: ${reason.why}.`,
      fix: reason.fix,
      weak: !threw,
      evidence: queriedAt(time, caller, source),
    },
  ];
}

const queriedAt = (time: number, caller: number | null, source: SourceLocation | null) => (): Evidence[] => [
  evidenceOf('Queried', time, caller, source),
];

/** Looks only once for each state of the miss: it tells of something that happened. */
export function explain(miss: Miss): Fault[] {
  const known = verdicts.get(miss);
  const key = `${miss.threw} ${miss.answered}`;
  if (known?.key === key && known.faults.length) return known.faults;
  const faults = faultsOf(miss);
  verdicts.set(miss, { key, faults });
  return faults;
}
