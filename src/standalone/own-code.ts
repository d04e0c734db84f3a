import type { AgentOptions } from '../protocol/channel.ts';
import type { SourceLocation } from '../protocol/stack.ts';

export interface StandaloneOptions extends AgentOptions {
  /** The stretch of a script that is ours. A bundler may have put the page's own code around it. */
  ownCode: { from: SourceLocation; to: SourceLocation } | null;
}

const order = (a: SourceLocation, b: SourceLocation): number => a.line - b.line || a.column - b.column;

export const isWithin = (place: SourceLocation, { from, to }: NonNullable<StandaloneOptions['ownCode']>): boolean =>
  place.url === from.url && order(from, place) <= 0 && order(place, to) <= 0;
