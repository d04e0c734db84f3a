import { Kind, UNTIMED } from '../../protocol/events.ts';
import type { DefinitionRecord } from './definition-record.ts';
import type { ElementRecord } from './elements.ts';
import { NO_ROW } from './event-buffer.ts';

/** An event under way. The objects are reused, one for each depth: copy what you want to keep. */
export class Span {
  kind: Kind = Kind.define;
  /** Unknown in a constructor until it has called `super()`. */
  record: ElementRecord | undefined;
  definition: DefinitionRecord | undefined;
  /** As the protocol's `Field` describes for each kind. */
  name = '';
  oldValue: unknown;
  newValue: unknown;
  start = 0;
  /** Set at the end; `UNTIMED` for an instant. */
  duration = UNTIMED;
  /** Set at the end: how much of the duration was our own work. */
  overhead = 0;
  /** The meter's reading at the start. */
  spentBefore = 0;
  /** The interaction that owns it; 0 for none. */
  interaction = 0;
  threw = false;
  row = NO_ROW;
  readonly depth: number;

  constructor(depth: number) {
    this.depth = depth;
  }
}
