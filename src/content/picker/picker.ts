import { type Channel, ToBridge } from '../../protocol/channel.ts';
import { FromOverlay, ToOverlay } from '../../protocol/overlay.ts';
import { type Stage, withStage } from '../overlay/stage.ts';
import { descentTo, elementAt, nearestForAgent, type Point, renderedAncestors } from './hit-test.ts';
import { takeKey } from './keys.ts';
import { scrollAround } from './wheel.ts';

/** Cancelling `pointerdown` would suppress `mousedown`, whose cancelling is what keeps the focus where it is. */
const HIDDEN = 'pointerover pointerenter pointermove pointerdown pointerup mouseover mouseenter mousemove touchstart';
const CANCELLED = 'mousedown mouseup click auxclick dblclick contextmenu touchend';
const EVENT_TYPES = `${HIDDEN} ${CANCELLED} pointerout wheel keydown`.split(' ');

/** The page can scroll or change under a pointer that rests. */
const LOOK_MS = 100;

/** One run of the picker in this document: takes the user's input, and tells the agent what it is aimed at. */
class Picker {
  readonly #channel: Channel;
  readonly #stage: Stage;
  readonly #listening = new AbortController();
  readonly #timer = setInterval(() => this.#look(), LOOK_MS);
  #pointer: Point | undefined;
  #hit: Element | undefined;

  constructor(channel: Channel, stage: Stage) {
    this.#channel = channel;
    this.#stage = stage;
    // Keys go to the page's window. So does the pointer in a sandbox, and until a new modal dialog has been entered.
    this.listen(window);
    stage.parts.glass.onWindow = (view) => this.listen(view);
    this.#look();
    stage.show(stage.parts.glass, true);
  }

  listen(view: Window): void {
    const options = { capture: true, passive: false, signal: this.#listening.signal };
    for (const type of EVENT_TYPES) view.addEventListener(type, this.#onEvent, options);
  }

  stop(): void {
    const { glass } = this.#stage.parts;
    clearInterval(this.#timer);
    this.#listening.abort();
    glass.onWindow = undefined;
    glass.openOver(undefined);
    this.#stage.show(glass, false);
    this.#stage.enter(undefined);
  }

  readonly #onEvent = (event: Event): void => {
    if (!event.isTrusted) return;
    const { type } = event;
    if (type === 'keydown') {
      const key = takeKey(event as KeyboardEvent);
      return key && this.#channel.send(FromOverlay.key, key);
    }
    event.stopImmediatePropagation();
    if (CANCELLED.split(' ').includes(type)) return event.preventDefault();
    const { clientX, clientY, button, relatedTarget, ctrlKey, pointerType } = event as PointerEvent;
    if (type === 'pointerout' && !relatedTarget && pointerType !== 'touch') this.#aim(undefined);
    if (/^(pointer(move|down|up)|wheel)$/.test(type)) this.#aim({ clientX, clientY });
    if (type === 'pointerup' && button === 0) this.#channel.send(FromOverlay.clicked);
    if (type === 'wheel' && !ctrlKey && scrollAround(this.#hit, event as WheelEvent)) event.preventDefault();
  };

  #aim(pointer: Point | undefined): void {
    this.#pointer = pointer;
    this.#look();
  }

  #look(): void {
    const { glass } = this.#stage.parts;
    // Under a modal dialog any point hits it or its backdrop.
    const found = glass.lookThrough(() => elementAt(this.#pointer ?? { clientX: 0, clientY: 0 }));
    this.#stage.enter(renderedAncestors(found).find((element) => element.matches('dialog:modal')));
    if (this.#pointer) glass.openOver(found?.matches('iframe, frame') ? contentArea(found) : undefined);
    const hit = this.#pointer && found;
    if (hit === this.#hit) return;
    this.#hit = hit;
    const element = nearestForAgent(hit);
    if (!element) return this.#channel.send(FromOverlay.left);
    this.#channel.send(FromOverlay.descent, JSON.stringify(descentTo(hit!, element)));
    this.#channel.sendElement(FromOverlay.pointed, element);
  }
}

/** Without its border, where input would still go to this document. */
function contentArea(frame: Element): DOMRect {
  const { x, y, width, height } = frame.getBoundingClientRect();
  const { clientLeft, clientTop } = frame;
  return new DOMRect(x + clientLeft, y + clientTop, width - 2 * clientLeft, height - 2 * clientTop);
}

/** Runs the picker whenever the agent asks for it. Returns a function that ends it for good. */
export function servePicker(channel: Channel): () => void {
  let wanted = false;
  let picker: Picker | undefined;

  function start(stage: Stage): void {
    if (wanted) picker ??= new Picker(channel, stage);
  }

  function turn(on: boolean): void {
    wanted = on;
    if (on) return withStage(start);
    picker?.stop();
    picker = undefined;
  }

  const subscriptions = [
    channel.on(ToOverlay.picking, (text) => turn(!!text)),
    channel.on(ToBridge.reopened, () => picker?.listen(window)),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    turn(false);
  };
}
