import * as v from 'valibot';
import { retentionSchema } from '../retained.ts';
import { call } from '../schemas.ts';

export const FINDING_CALLS = {
  /**
   * Sends the findings as they stand, ahead of the answer. Says whether a rule has something pending: a suspect that is
   * at fault now and is given time to mend, or work that is yet to be done. Ask again until it has not.
   * With `leaving`, the document is about to go.
   */
  judgeNow: call<{ leaving: boolean } | null>()(v.object({ pending: v.boolean() })),
  /** The elements that have left the page since the agent came, and are still alive. */
  countRetained: call<null>()(retentionSchema),
};
