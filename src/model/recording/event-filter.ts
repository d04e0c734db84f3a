import { type KindName, KINDS, type Micros } from '../../protocol/events.ts';
import type { ElementRef } from '../element-ref.ts';
import type { Recording } from './recording.ts';

/** An event must pass every part that is set. */
export interface EventFilter {
  kind: KindName | '';
  tag: string;
  element: ElementRef | null;
  /** An interaction's number within its document. */
  interaction?: { document: number; number: number } | null;
  /** Words, each of which must be in the event's tag, kind, name or values, in any case. `wasted` finds such events too. */
  text: string;
  minDuration: Micros;
}

export const NO_FILTER: EventFilter = { kind: '', tag: '', element: null, interaction: null, text: '', minDuration: 0 };

export const isFiltering = ({ kind, tag, element, interaction, text, minDuration }: EventFilter): boolean =>
  Boolean(kind || tag || element || interaction || text.trim() || minDuration);

export function matcherOf(recording: Recording, filter: EventFilter): (event: number) => boolean {
  const { events } = recording;
  const { kind, tag, element, interaction, minDuration } = filter;
  const words = (filter.text.match(/\S+/g) ?? []).map((word) => new RegExp(word.replace(/\W/g, '\\$&'), 'i'));
  const contains = (event: number, word: RegExp): boolean =>
    word.test(events.name(event)) ||
    word.test(KINDS[events.kind(event)]) ||
    word.test(recording.definitionOf(event)?.name ?? '') ||
    (events.isWasted(event) && word.test('wasted')) ||
    word.test(events.newValue(event).text) ||
    word.test(events.oldValue(event).text);
  return (event) =>
    (!kind || KINDS[events.kind(event)] === kind) &&
    (!minDuration || events.cost(event) >= minDuration) &&
    (!element || (events.element(event) === element.element && events.document(event) === element.document)) &&
    (!interaction ||
      (events.interaction(event) === interaction.number && events.document(event) === interaction.document)) &&
    (!tag || recording.definitionOf(event)?.name === tag) &&
    words.every((word) => contains(event, word));
}
