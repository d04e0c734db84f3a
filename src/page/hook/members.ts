import { getOwnPropertyDescriptor, ownKeys } from './natives.ts';

/** Plain arrays: every frame pays for this, and an object with these keys costs it three times as much. */
export type Members = [owner: object, keys: PropertyKey[], descriptors: (PropertyDescriptor | undefined)[]];

/** An object's members as they are now: those named, or all. */
export function takeMembers(owner: object, names?: string): Members {
  const keys = names?.split(' ') ?? ownKeys(owner);
  return [owner, keys, keys.map(getOwnPropertyDescriptor.bind(null, owner))];
}

/** What recording and the tree need. Each interface named here costs every frame its set-up, so the list is short. */
const INTERFACES = [
  ['EventTarget', takeMembers(EventTarget.prototype, 'addEventListener removeEventListener dispatchEvent')],
  ['CustomEvent', takeMembers(CustomEvent.prototype, 'detail')],
  ['SubmitEvent', takeMembers(SubmitEvent.prototype, 'submitter')],
  ['Node', takeMembers(Node.prototype, 'nodeType parentNode isConnected getRootNode ownerDocument')],
  [
    'Element',
    takeMembers(
      Element.prototype,
      'localName shadowRoot firstElementChild lastElementChild previousElementSibling nextElementSibling ' +
        'getAttribute getAttributeNS matches querySelectorAll',
    ),
  ],
  ['MutationObserver', takeMembers(MutationObserver.prototype, 'observe takeRecords disconnect')],
  ['CustomElementRegistry', takeMembers(CustomElementRegistry.prototype, 'get')],
] as const;

/** A DOM member as it was before the page's first script, if it is among those taken. */
export function domMember(owner: string, key: string): PropertyDescriptor | undefined {
  for (let i = 0; i < INTERFACES.length; i++) {
    const { 0: name, 1: members } = INTERFACES[i]!;
    for (let k = 0; name === owner && k < members[1].length; k++) if (members[1][k] === key) return members[2][k];
  }
  return undefined;
}
