import { Kind } from '../../../protocol/events.ts';
import { began, spanAt, type Span } from '../../record/spans.ts';
import { describeHandler, reportLoop, ROUNDS, STOP_ON_EQUAL } from './loop.ts';

/** A loop of a dozen handlers has made its rounds by then. */
const DEEPEST = 250;

/** The loop under way has been reported. */
let reported = false;

export const isInsideLoop = (depth: number): boolean => reported && depth >= ROUNDS - 1;

function check(span: Span): void {
  const { depth, record, kind, name } = span;
  if (depth < ROUNDS - 1) reported = false;
  if (depth < ROUNDS - 1 || depth > DEEPEST || reported) return;
  let rounds = 0;
  for (let at = 0; at <= depth; at++) {
    const outer = spanAt(at);
    if (outer.record === record && outer.kind === kind && outer.name === name) rounds++;
  }
  if (rounds < ROUNDS) return;
  reported = true;
  reportLoop(span, `${describeHandler(span)} keeps triggering itself, one call inside the other.`, STOP_ON_EQUAL);
}

/** A handler that runs again inside itself. */
export function watchNestedLoops(): void {
  began[Kind.attribute]!.on(check);
  began[Kind.property]!.on(check);
}
