import type { Delivery } from '../../protocol/delivery.ts';
import { formatCount } from '../format-count.ts';

/** Such as `<form>`, `#shadow-root` or `window`. */
export function stopLabel({ path }: Delivery, at: number): string {
  const name = path[at];
  if (name === undefined) return 'a node further out';
  return name === '#document' ? 'document' : name === 'window' || name.startsWith('#') ? name : `<${name}>`;
}

/** What became of the event, in a line. */
export function summaryOf(delivery: Delivery): string {
  const { ranCount, stopped, cancelled, unseen } = delivery;
  // Only a listener can stop or cancel it.
  const nobody =
    stopped || cancelled ? 'A listener that is not known ran' : unseen ? 'No known listener ran' : 'Nobody heard it';
  return [
    ranCount ? `${formatCount(ranCount, 'listener')} ran` : nobody,
    stopped && `stopped at ${stopLabel(delivery, stopped.at)}`,
    cancelled && 'cancelled',
  ]
    .filter(Boolean)
    .join(', ');
}

/** What kept it from going further, by its own options. */
export function limitsOf({ path, bubbles, composed }: Delivery): string[] {
  return [
    !bubbles && 'It does not bubble, so above its target and hosts only capture listeners hear it.',
    !composed && path.at(-1) === '#shadow-root' && 'It is not composed, so it ends at its shadow root.',
  ].filter((text) => typeof text === 'string');
}
