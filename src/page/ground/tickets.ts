import { SafeMap } from './natives.ts';

const tickets = new SafeMap<unknown, (argument: unknown) => unknown>();
const MOST_TICKETS = 16;

/**
 * Lets one `inspectedWindow.eval` reach the agent: `document[DOOR].evaluate(ticket, argument)` runs `redeem` once and
 * gives its result. The page can call the door too, so the ticket is a random text that only the panel knows.
 */
export function issueTicket(ticket: string, redeem: (argument: unknown) => unknown): void {
  if (tickets.size >= MOST_TICKETS) tickets.delete(tickets.keys().next().value);
  tickets.set(ticket, redeem);
}

export function redeemTicket(ticket: unknown, argument: unknown): unknown {
  const redeem = tickets.get(ticket);
  tickets.delete(ticket);
  return redeem && hook.withBuiltIns(true, () => redeem(argument));
}
