import { elementKey, type ElementRef } from '../element-ref.ts';
import type { Session } from '../session.ts';
import type { ElementTree } from './element-tree.ts';
import type { LocatedDocument } from './frame-likeness.ts';
import { matchFrames } from './match-frames.ts';

const ROUND_GAP_MS = 100;
/** A frame that is paused or busy must not keep the others from their places. */
const ANSWER_WAIT_MS = 1000;
const ATTACH_DELAY_MS = 1000;
/** Some frames never get an agent: an error page, a PDF, a lazy one. */
const MAX_ATTACHES_PER_FRAME = 2;

const RETRY_MS = 500;
const MAX_RETRIES = 4;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Keeps each frame's document under its element, and asks for an agent in frames that stay without one. */
export class FrameLocator {
  readonly #session: Pick<Session, 'documents' | 'call' | 'attach'>;
  readonly #tree: ElementTree;
  #hosts = new Map<number, ElementRef>();
  /** The frames that have no document, with how often an agent was asked for. */
  #vacant = new Map<string, number>();
  #attachIsDue = false;
  /** Documents that have yet to answer are not asked again. */
  readonly #silent = new Set<number>();
  #running = false;
  #wanted = false;
  #retries = 0;

  constructor(session: Pick<Session, 'documents' | 'call' | 'attach'>, tree: ElementTree) {
    this.#session = session;
    this.#tree = tree;
  }

  start(): void {
    this.#tree.framesChanged.on(() => {
      this.#retries = 0;
      void this.#run();
    });
  }

  async #run(): Promise<void> {
    this.#wanted = true;
    if (this.#running) return;
    this.#running = true;
    while (this.#wanted) {
      await sleep(ROUND_GAP_MS);
      this.#wanted = false;
      const asked = this.#session.documents;
      const located = await this.#ask(asked);
      this.#place(asked, located);
      this.#noteVacancies(located);
    }
    this.#running = false;
    // Frames answer at different moments, and in different processes, so their indices can disagree for a while.
    const anyStray = this.#session.documents.some(({ id, frameId }) => frameId !== 0 && !this.#hosts.has(id));
    if (anyStray && this.#retries++ < MAX_RETRIES) setTimeout(() => void this.#run(), RETRY_MS);
  }

  async #ask(documents: Session['documents']): Promise<LocatedDocument[]> {
    const located: LocatedDocument[] = [];
    let late = false;
    const questions = documents
      .filter(({ id }) => !this.#silent.has(id))
      .map(async ({ id, url, timeOrigin }) => {
        this.#silent.add(id);
        const location = await this.#session.call(id, 'locateFrames', null).catch(() => null);
        this.#silent.delete(id);
        if (late) void this.#run();
        else if (location) located.push({ ...location, id, url, timeOrigin });
      });
    await Promise.race([Promise.all(questions), sleep(ANSWER_WAIT_MS)]);
    late = true;
    return located;
  }

  #place(documents: Session['documents'], located: LocatedDocument[]): void {
    const hosts = matchFrames(located);
    const taken = new Set(Array.from(hosts.values(), elementKey));
    for (const { id } of documents) {
      // A document never changes its frame, so an earlier answer holds where this one is missing.
      const earlier = this.#hosts.get(id);
      if (!hosts.has(id) && earlier && !taken.has(elementKey(earlier))) hosts.set(id, earlier);
      this.#tree.placeDocument(id, hosts.get(id) ?? null);
    }
    this.#hosts = hosts;
  }

  #noteVacancies(located: LocatedDocument[]): void {
    const taken = new Set(Array.from(this.#hosts.values(), elementKey));
    const frames = located.flatMap(({ id, children }) =>
      children.map(({ element }) => elementKey({ document: id, element })),
    );
    this.#vacant = new Map(frames.filter((key) => !taken.has(key)).map((key) => [key, this.#vacant.get(key) ?? 0]));
    if (this.#attachIsDue || !this.#wantsAgent()) return;
    this.#attachIsDue = true;
    setTimeout(() => this.#attach(), ATTACH_DELAY_MS);
  }

  #wantsAgent(): boolean {
    return [...this.#vacant.values()].some((attaches) => attaches < MAX_ATTACHES_PER_FRAME);
  }

  #attach(): void {
    this.#attachIsDue = false;
    if (!this.#wantsAgent()) return;
    for (const [key, attaches] of this.#vacant) this.#vacant.set(key, attaches + 1);
    this.#session.attach();
    void this.#run();
  }
}
