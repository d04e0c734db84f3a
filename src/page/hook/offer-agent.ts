/**
 * Hands the agent's code to the hook: through the door in a running page, or as a parcel that the hook collects
 * before the page's first script. The build copies this function's text, so it may use nothing from outside.
 */
export function offerAgent(doorKey: string, parcelKey: string, agent: unknown): void {
  const slots = document as unknown as Record<string, { offer?: (agent: unknown) => void } | undefined>;
  const door = slots[doorKey];
  if (door) return door.offer?.(agent);
  (slots as Record<string, unknown>)[parcelKey] = agent;
  document.dispatchEvent(new Event(parcelKey));
}
