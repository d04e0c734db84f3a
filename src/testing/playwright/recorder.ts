import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { BrowserContext, Page } from '@playwright/test';
import initScript from 'virtual:init-script';
import { prepareOutput } from '../../report/output-file.ts';
import { reported } from '../../report/describe.ts';
import type { FindingGroup } from '../../model/findings.ts';
import { Recording } from '../../model/recording/recording.ts';
import { addOriginals } from '../../model/sources/add-originals.ts';
import { writeTrace } from '../../model/trace/write-trace.ts';
import { fetchPiece, type PageFetch } from '../../protocol/page-fetch.ts';
import { addToBaseline, readBaseline } from '../../report/baseline-file.ts';
import { located, reportOn } from '../../report/report-on.ts';
import { eventsOf } from '../events.ts';
import { settle } from '../settle.ts';
import type * as Api from '../types/playwright.d.cts';
import { ContextLink, type OpenDocument } from './context-link.ts';
import { inEach } from './in-each.ts';
import { CATCH_UP, type CatchUp } from './link.ts';

export class Recorder implements Api.Recorder {
  readonly #recording = new Recording();
  readonly #link: ContextLink;
  readonly #page: Page | undefined;
  readonly #stops: (() => void)[] = [];

  static async start(target: Page | BrowserContext): Promise<Recorder> {
    const [page, context] = 'mainFrame' in target ? [target, target.context()] : [undefined, target];
    const recorder = new Recorder(await ContextLink.of(context), page);
    // These documents are older than the init script. `setContent` fills one of them. A frame with no URL has none yet.
    const frames = (page ? [page] : context.pages()).flatMap((each) => each.frames());
    const unrecorded = frames.filter((frame) => frame.url() && !recorder.#link.documents.has(frame));
    await inEach(unrecorded, (frame) => frame.evaluate(initScript));
    return recorder;
  }

  private constructor(link: ContextLink, page: Page | undefined) {
    this.#link = link;
    this.#page = page;
    this.#recording.preserveLog = true;
    const join = (document: OpenDocument): void => {
      if (this.#covers(document)) this.#stops.push(document.feed.join(this.#recording));
    };
    this.#stops.push(link.documentOpened.on(join));
    link.documents.forEach(join);
  }

  async findings(options?: Api.FindingsOptions): Promise<Api.Finding[]> {
    return (await this.locate(await this.findingGroups(options))).map(reported);
  }

  locate(findings: FindingGroup[]): Promise<FindingGroup[]> {
    return located(findings, this.#recording, this.#fetchInPage);
  }

  async findingGroups({ ignore, baseline, updateBaseline }: Api.FindingsOptions = {}): Promise<FindingGroup[]> {
    if (updateBaseline && !baseline) throw new Error('`updateBaseline` needs `baseline`, the file to write.');
    await settle(() => this.#catchUp());
    const found = reportOn([this.#recording], ignore);
    if (!baseline) return found;
    const update = updateBaseline ?? ['1', 'true'].includes(process.env.CE_DEVTOOLS_UPDATE_BASELINE ?? '');
    return (update ? (await addToBaseline(baseline, found)).baseline : await readBaseline(baseline)).unknown(found);
  }

  async events(filter?: Api.EventFilter): Promise<Api.ElementEvent[]> {
    await this.#catchUp();
    return eventsOf(this.#recording, filter);
  }

  async clearEvents(): Promise<void> {
    await this.#catchUp();
    this.#recording.clear();
  }

  async saveTrace(path: string): Promise<void> {
    await mkdir(dirname(path), { recursive: true });
    const write = await prepareOutput(path);
    await this.#catchUp();
    await addOriginals(this.#recording, this.#fetchInPage, 'all');
    await write(writeTrace(this.#recording));
  }

  async stop(): Promise<void> {
    await this.#catchUp();
    for (const stop of this.#stops.splice(0)) stop();
  }

  #covers({ pages }: OpenDocument): boolean {
    return !this.#page || pages.includes(this.#page);
  }

  get #open(): OpenDocument[] {
    return this.#stops.length > 0 ? [...this.#link.documents.values()].filter((each) => this.#covers(each)) : [];
  }

  /** A document that has gone is stood in for by one of its origin. */
  readonly #fetchInPage: PageFetch = async ({ url }, request) => {
    const frames = this.#open.map(({ frame }) => frame);
    const frame =
      frames.find((each) => each.url() === url) ?? frames.find((each) => each.url().startsWith(`${request.origin}/`));
    return frame ? frame.evaluate(fetchPiece, request) : { error: 'the page is gone' };
  };

  /** Takes in all that the documents hold, and says whether a rule has something pending. */
  async #catchUp(): Promise<boolean> {
    // A document that does not answer has gone without a word.
    for (const { feed } of this.#open) feed.pending = false;
    await inEach(
      this.#open.map(({ frame }) => frame),
      (frame) => frame.evaluate((key) => (document as unknown as Record<string, CatchUp>)[key]?.(), CATCH_UP),
    );
    return this.#open.some(({ feed }) => feed.pending);
  }
}
