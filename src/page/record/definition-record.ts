import { SafeSet } from '../ground/natives.ts';
import type { DefineCall } from '../hook/types.ts';

/** A class under a name in a registry. */
export class DefinitionRecord {
  readonly id: number;
  readonly name: string;
  /** Whatever the page passed, if `define` failed. */
  readonly class: unknown;
  prototype: object | undefined;
  /** The other prototypes that its elements have been seen with. */
  readonly swapped: object[] = [];
  /** Undefined if the class is known only from its elements: it is older than the hook, or behind a polyfill. */
  readonly call: DefineCall | undefined;
  /** The callbacks that the hook has wrapped for this class, by name. */
  wrapped: DefineCall['callbacks'] | undefined;
  /** Attributes that reach a wrapped `attributeChangedCallback`, as far as known yet. */
  readonly observed = new SafeSet<string>();
  /** The tag that a customized built-in extends. */
  extends: string | null = null;
  firstSeenAt: number | null = null;
  /** For a library adapter to set; then call `definitionChanged`. */
  library: string | null = null;
  /** For a library adapter to set: a property's value, read with no side effect, or `UNKNOWN_VALUE`. */
  peek: ((element: Element, name: string) => unknown) | undefined;
  announced = false;

  constructor(id: number, name: string, type: unknown, prototype: object | undefined, call?: DefineCall) {
    this.id = id;
    this.name = name;
    this.class = type;
    this.prototype = prototype;
    this.call = call;
    this.wrapped = call?.callbacks;
  }
}
