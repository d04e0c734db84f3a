import { Kind } from '../../protocol/events.ts';
import { began, spanAt, type Span } from '../record/spans.ts';
import { Probe } from './probe.ts';

/** Handlers that agree in the end, such as a property and its attribute, do so in far fewer rounds. */
export const LOOP_ROUNDS = 20;
/** A loop of a dozen handlers has made its rounds by then. */
const DEEPEST = 250;

/** The loop under way has been told of. */
let told = false;

/** Known once `loopedInside` has a listener. */
export const isInsideLoop = (depth: number): boolean => told && depth >= LOOP_ROUNDS - 1;

function check(span: Span): void {
  const { depth, record, kind, name } = span;
  if (depth < LOOP_ROUNDS - 1) told = false;
  if (depth < LOOP_ROUNDS - 1 || depth > DEEPEST || told) return;
  let rounds = 0;
  for (let at = 0; at <= depth; at++) {
    const outer = spanAt(at);
    if (outer.record === record && outer.kind === kind && outer.name === name) rounds++;
  }
  if (rounds < LOOP_ROUNDS) return;
  told = true;
  loopedInside.emit(span);
}

/** An attribute's callback or a setter is running inside itself, `LOOP_ROUNDS` deep. */
export const loopedInside: Probe<Span> = new Probe(() => {
  began[Kind.attribute]!.on(check);
  began[Kind.property]!.on(check);
});
