import type { PlainEvent } from './recorder.ts';

const show = (value: unknown) => (value === undefined ? '' : JSON.stringify(value));

/** Events as indented lines with their values, such as `  attribute x-a open null>"yes"`. */
export function outline(events: PlainEvent[]): string[] {
  return events.map(({ depth, kind, tag, name, oldValue, newValue }) => {
    const values = kind === 'attribute' || kind === 'property' ? `${show(oldValue)}>${show(newValue)}` : show(newValue);
    return '  '.repeat(depth) + [kind, tag, name, values].filter(Boolean).join(' ');
  });
}
