/** Definitions in one document. It stands alone so that the hook, in every frame, need not build all the limits. */
export const MOST_DEFINITIONS = 20_000;

/** Bounds on what a page can make the extension hold. docs/recording.md states them for users. */
export const LIMITS = {
  /** Events that the panel keeps. Past this the oldest go. */
  eventsKept: 2_000_000,
  /** Events that one frame holds while the panel has yet to take them. Past this the oldest go. */
  eventsBuffered: 1_000_000,
  /** Events nested deeper than this are recorded at this depth. */
  eventDepth: 250,
  /** Microseconds of one event, about 35 minutes. */
  duration: 2 ** 31 - 1,
  /** Characters of one recorded value, name or stack. */
  textLength: 10_000,
  definitions: MOST_DEFINITIONS,
  /** Characters of one message from a frame. */
  messageLength: 32_000_000,
  /** Messages that a frame sends ahead of the panel's acknowledgement. */
  messagesInFlight: 8,
} as const;
