import type { CallArgs, CallName, CallResult } from '../../protocol/calls/index.ts';
import { ToAgent } from '../../protocol/channel.ts';
import type { AgentCommand } from '../../protocol/messages.ts';
import { describeError } from '../record/preview.ts';
import { settleTree } from '../tree/observers.ts';
import { channel } from './channel.ts';
import { SafeMap } from './natives.ts';
import { send } from './outbox.ts';
import { applySettings } from './settings.ts';
import { Signal } from './signal.ts';

const handlers = new SafeMap<string, (args: never) => unknown>();
let lastCall = 0;

/**
 * Answers one of the panel's calls. The handler runs with the original built-ins: call the page's code through
 * `asPage` or `unrecorded`. What it throws, the caller gets as an error.
 */
export function answer<Name extends CallName>(
  name: Name,
  handler: (args: CallArgs<Name>) => CallResult<Name> | DeferredAnswer<NonNullable<CallResult<Name>>>,
): void {
  handlers.set(name, handler);
}

/** An answer that comes later. Not a promise, whose `then` the page may have replaced. */
export class DeferredAnswer<Result> {
  readonly given = new Signal<Result>();
}

function runCall(call: number, name: string, args: unknown): void {
  // After a reconnection the panel repeats the calls that it has had no answer to.
  if (call <= lastCall) return;
  lastCall = call;
  const reply = (result: unknown): void => send({ type: 'reply', call, result });
  try {
    const handler = handlers.get(name);
    if (!handler) throw new Error(`No such call: ${name}`);
    settleTree();
    const result = handler(args as never);
    if (result instanceof DeferredAnswer) result.given.on(reply);
    else reply(result);
  } catch (error) {
    send({ type: 'reply', call, error: describeError(error) });
  }
}

export function obeyCommands(): void {
  channel.on(ToAgent.command, (json) => {
    const command = JSON.parse(json) as AgentCommand;
    if (command.type === 'settings') applySettings(command.settings);
    else runCall(command.call, command.name, command.args);
  });
}
