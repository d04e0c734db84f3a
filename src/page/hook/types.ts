import type { AgentOptions } from '../../protocol/channel.ts';
import type { withBuiltIns } from './built-ins.ts';
import type { domMember } from './members.ts';
import type { globals } from './natives.ts';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export type Constructor = new () => Element;

export type CallbackName =
  | `${'connected' | 'disconnected' | 'connectedMove' | 'adopted' | 'attributeChanged'}Callback`
  | `form${'Associated' | 'Reset' | 'Disabled' | 'StateRestore'}Callback`;

/** What the hook knows of one call to `define`. The arguments are as the page gave them, so may be anything. */
export interface DefineCall {
  registry: object;
  name: unknown;
  class: unknown;
  options: unknown;
  /** Undefined where it cannot be read unnoticed. */
  prototype?: object;
  /** Set by the agent: a polyfill has registered a class that only forwards to the real ones. */
  placeholder?: boolean;
  /** The callbacks that the registry took, for each one that could be wrapped; undefined where the class has none. */
  callbacks: Partial<Record<CallbackName, AnyFunction | undefined>>;
  /** Holds the call's stack, which is formatted only if someone asks. */
  site: Error;
  /** `performance.now()`. */
  start: number;
  end?: number;
  failed?: boolean;
  /** What a failed call threw. */
  error?: unknown;
}

/** What is registered in a class's place, so that its constructor can be timed. */
export interface StandIn {
  constructor: Constructor;
  real: Constructor;
  /** The class's first `define` that has not failed. */
  call: DefineCall;
  /** The class's prototype, as the stand-in has it; undefined if it asks the class each time. */
  prototype: object | undefined;
  /** The static values that the browser has read through it. */
  statics: Record<string, unknown>;
}

export interface StandIns {
  readonly byReal: WeakMap<object, StandIn>;
  readonly byStandIn: WeakMap<object, StandIn>;
  /** `HTMLElement` and its like, by the proxy that the page has in the place of each. */
  readonly nativeBases: WeakMap<object, Constructor>;
  /** Runs a native registry's `define` with the constructor that it should register. */
  define(call: DefineCall, define: (registered: unknown) => unknown): unknown;
  resolveWaiting(standIn: StandIn): undefined;
}

/** The agent's entry points. Each runs the page's code exactly as the hook would have, and throws only what that throws. */
export interface Tap {
  define(call: DefineCall, define: () => unknown): unknown;
  callback(call: DefineCall, name: CallbackName, callback: AnyFunction, element: Element, args: unknown[]): unknown;
  shadowAttached(host: Element, root: ShadowRoot): void;
  /** Called by a stand-in constructor, to run the real one. */
  construct(standIn: StandIn): Element;
  /** The built-in base constructor has returned: `element` is the one that the class is working on. */
  instantiated(element: Element, standIn: StandIn | undefined): void;
  /** Serves `inspectedWindow.eval`. */
  evaluate(ticket: unknown, argument: unknown): unknown;
}

/** All that the hook shares with the agent. The page has no path to it. */
export interface Hook {
  /** Set while a panel is attached. */
  tap: Tap | undefined;
  /** Set for good once the document is recorded from load. */
  standIns: StandIns | undefined;
  options: AgentOptions;
  readonly channel: HTMLElement;
  /** Weak, so that a scoped registry can be collected with its classes. */
  readonly defineCalls: WeakRef<DefineCall>[];
  readonly closedRoots: Pick<WeakMap<Element, ShadowRoot>, 'get' | 'set'>;
  readonly internals: Pick<WeakMap<Element, ElementInternals>, 'get' | 'set'>;
  readonly globals: typeof globals;
  readonly domMember: typeof domMember;
  readonly withBuiltIns: typeof withBuiltIns;
  /** Stands between a registry's `define` and its caller. */
  readonly interceptDefine: (define: AnyFunction, registry: unknown, args: unknown[], polyfilled?: boolean) => unknown;
}
