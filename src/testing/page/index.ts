import './require-browser.ts';
import { reported } from '../../report/describe.ts';
import { Recording } from '../../model/recording/recording.ts';
import { fetchPiece } from '../../protocol/page-fetch.ts';
import { Baseline } from '../../report/baseline.ts';
import { located, reportOn } from '../../report/report-on.ts';
import { recordInto } from '../eager-transport.ts';
import { eventsOf } from '../events.ts';
import { Feed } from '../feed.ts';
import { settle } from '../settle.ts';
import type * as Api from '../types/page.d.ts';
import { loadBaseline } from './load-baseline.ts';
import { News } from './news.ts';

const recording = new Recording();
recording.preserveLog = true;
const news = new News();
let feed: Feed;
let lastDocument = 0;
/** Messages are decoded only when a test asks, so that this work never falls into one of its tasks. */
let unread: (() => void)[] = [];

const judge = recordInto((info) => {
  const opened = (feed = new Feed({ ...info, id: ++lastDocument, frameId: 0 }));
  opened.join(recording);
  return {
    send: (json) => void (unread[unread.length] = () => opened.receive(json)),
    close: () => void (unread[unread.length] = () => opened.close()),
  };
}, 'from-load');

/** Says whether a rule has something pending. */
function catchUp(): boolean {
  judge();
  const steps = unread;
  unread = [];
  for (const step of steps) step();
  return feed.pending;
}

export const findings: typeof Api.findings = async ({ ignore, baseline, updateBaseline } = {}) => {
  const known = baseline ? await loadBaseline(baseline, { mayBeMissing: !!updateBaseline }) : new Baseline();
  await settle(catchUp);
  const found = news.take(reportOn([recording]), ignore);
  if (updateBaseline && known.add(found) > 0) await updateBaseline(known.text);
  return (await located(known.unknown(found), recording, (_, request) => fetchPiece(request))).map(reported);
};

export const events: typeof Api.events = async (filter) => {
  catchUp();
  const found = eventsOf(recording, filter);
  recording.clear();
  return found;
};

export const reset: typeof Api.reset = async () => {
  await findings();
  recording.clear();
};
