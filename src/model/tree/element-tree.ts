import type { Batch } from '../../protocol/batch.ts';
import type { ElementRef } from '../element-ref.ts';
import { Emitter } from '../emitter.ts';
import type { Session } from '../session.ts';
import { DocumentTree } from './document-tree.ts';
import { TreeNode } from './tree-node.ts';

/** Nodes in all frames together. docs/panel.md states it for users. */
export const MAX_NODES = 1_000_000;
const PART_MS = 100;

/** The custom elements of a tab, with each frame's document under the element that holds it. */
export class ElementTree {
  readonly changed = new Emitter();
  /** A document, or an element that holds one, came or went. */
  readonly framesChanged = new Emitter();
  /** A document is about to leave the tree, and is still in it. */
  readonly documentClosing = new Emitter<TreeNode>();
  /** Holds the top document, and the frames whose place is unknown. */
  readonly root = new TreeNode(0, 0);
  readonly documents = new Map<number, DocumentTree>();
  readonly #mostNodes: number;
  #toldOfPartAt = 0;

  constructor(mostNodes = MAX_NODES) {
    this.#mostNodes = mostNodes;
  }

  /** Undefined unless the element is in the page now. */
  get(ref: ElementRef | null): TreeNode | undefined {
    const document = ref ? this.documents.get(ref.document) : undefined;
    return ref?.element ? document?.nodes.get(ref.element) : document?.root;
  }

  get top(): DocumentTree | undefined {
    return this.#all.find(({ isTop }) => isTop);
  }

  get customElements(): number {
    return this.#all.reduce((sum, { customElements }) => sum + customElements, 0);
  }

  get truncated(): boolean {
    return this.#all.some(({ truncated }) => truncated);
  }

  /** Call before `session.start()`. */
  follow(session: Pick<Session, 'documentOpened' | 'documentClosed' | 'batchReceived'>): void {
    session.documentOpened.on((document) => this.open(document));
    session.documentClosed.on(({ id }) => this.close(id));
    session.batchReceived.on(({ document, batch }) => this.apply(document.id, batch, batch.status.treeComplete));
  }

  /** A subframe's document stays out of sight until `placeDocument`, so that it does not jump. */
  open(identity: { id: number; frameId: number; url: string }): void {
    const document = new DocumentTree(identity);
    this.documents.set(identity.id, document);
    if (document.isTop) this.root.insert(document.root, null);
    this.framesChanged.emit();
    this.changed.emit();
  }

  close(id: number): void {
    const document = this.documents.get(id);
    if (!document) return;
    this.documentClosing.emit(document.root);
    document.root.detach();
    this.documents.delete(id);
    this.framesChanged.emit();
    this.changed.emit();
  }

  apply(id: number, batch: Pick<Batch, 'patches' | 'strings'>, complete: boolean): void {
    const document = this.documents.get(id);
    if (!document || (!batch.patches.length && complete === document.complete)) return;
    const { frameChanges } = document;
    const elsewhere = this.#all.reduce((sum, { nodes }) => sum + nodes.size, -document.nodes.size);
    document.apply(batch, this.#mostNodes - elsewhere);
    document.complete = complete;
    if (document.frameChanges !== frameChanges) this.framesChanged.emit();
    // An incomplete tree has its next batch on the way, and drawing each would slow the page's walk.
    if (!complete && Date.now() - this.#toldOfPartAt < PART_MS) return;
    this.#toldOfPartAt = complete ? 0 : Date.now();
    this.changed.emit();
  }

  /** Puts a subframe's document under its element; at the top level if that is unknown, or inside the document. */
  placeDocument(id: number, host: ElementRef | null): void {
    const document = this.documents.get(id);
    if (!document || document.isTop) return;
    const node = this.get(host);
    const parent = node?.element && !node.ancestors().includes(document.root) ? node : this.root;
    if (document.root.parent === parent) return;
    document.root.detach();
    parent.insert(document.root, parent.lastChild);
    document.root.invalidate();
    this.changed.emit();
  }

  get #all(): DocumentTree[] {
    return [...this.documents.values()];
  }
}
