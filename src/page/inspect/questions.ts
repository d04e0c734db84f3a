import type { CallArgs, CallName, CallResult } from '../../protocol/calls/index.ts';
import { answer } from '../ground/calls.ts';
import { type Subject, subjectOf } from './memory.ts';
import { quietly } from './quietly.ts';

type ElementCall = { [Name in CallName]: CallArgs<Name> extends { element: number } ? Name : never }[CallName];
type Handler<Name extends ElementCall> = (subject: Subject, args: CallArgs<Name>) => CallResult<Name> | void;

/** Answers a call about one element, and records what that does. */
export function act<Name extends ElementCall>(name: Name, handler: Handler<Name>): void {
  answer(name, (args) => (handler(subjectOf((args as { element: number }).element), args) ?? null) as CallResult<Name>);
}

/** As `act`, where nothing may become an event. */
export function read<Name extends ElementCall>(name: Name, handler: Handler<Name>): void {
  act(name, (subject, args) => quietly(() => handler(subject, args)));
}
