import type { Channel } from '../protocol/channel.ts';

/** The isolated world's end of the channel. */
export function openChannel(element: HTMLElement): Channel {
  // `window.event` is not set for a target in a shadow tree, so page code that a listener runs cannot find the channel.
  const host = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
  host.attachShadow({ mode: 'closed' }).append(element);

  function subscribe(type: string, listener: (event: Event) => void): () => void {
    element.addEventListener(type, listener);
    return () => element.removeEventListener(type, listener);
  }

  return {
    send: (type, detail = '') => void element.dispatchEvent(new CustomEvent(type, { detail })),
    sendElement: (type, submitter) => void element.dispatchEvent(new SubmitEvent(type, { submitter })),
    on: (type, listener) =>
      subscribe(type, (event) => {
        const { detail } = event as CustomEvent<unknown>;
        if (typeof detail === 'string') listener(detail);
      }),
    onElement: (type, listener) =>
      subscribe(type, (event) => {
        const { submitter } = event as SubmitEvent;
        if (submitter) listener(submitter);
      }),
  };
}
