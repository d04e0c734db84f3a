import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

const HOVER_DELAY_MS = 500;
const GAP = 4;
const TOOLTIP_ID = 'tooltip';

const ownerOf = (event: Event): HTMLElement | null =>
  event.target instanceof Element ? event.target.closest('[data-tooltip]') : null;

function useTooltipOwner(): HTMLElement | null {
  const [owner, setOwner] = useState<HTMLElement | null>(null);
  useEffect(() => {
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hovered: HTMLElement | null = null;
    const show = (element: HTMLElement | null): void => {
      clearTimeout(timer);
      setOwner(element);
    };
    const on = (type: string, listener: (event: Event) => void): void =>
      document.addEventListener(type, listener, { capture: true, signal: listening.signal });

    on('pointerover', (event) => {
      if (ownerOf(event) === hovered) return;
      hovered = ownerOf(event);
      show(null);
      timer = setTimeout(() => show(hovered), HOVER_DELAY_MS);
    });
    on('focusin', (event) => show((event.target as Element).matches(':focus-visible') ? ownerOf(event) : null));
    for (const type of ['focusout', 'pointerdown', 'pointerleave', 'keydown', 'wheel']) {
      on(type, (event) => {
        if (type !== 'pointerleave' || event.target === hovered) show(null);
      });
    }
    return () => listening.abort();
  }, []);
  return owner;
}

/** The app holds one. Give any element `data-tooltip="text"`, and it shows on hover and on keyboard focus. */
export function TooltipLayer(): JSX.Element | null {
  const owner = useTooltipOwner();
  const tooltip = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!owner || !tooltip.current) return undefined;
    const { style, offsetWidth, offsetHeight } = tooltip.current;
    const { left, top, bottom } = owner.getBoundingClientRect();
    const fitsBelow = bottom + GAP + offsetHeight <= innerHeight;
    style.left = `${Math.max(GAP, Math.min(left, innerWidth - offsetWidth - GAP))}px`;
    style.top = `${fitsBelow ? bottom + GAP : Math.max(0, top - GAP - offsetHeight)}px`;
    const described = owner.querySelector(':focus') ?? owner;
    described.setAttribute('aria-describedby', TOOLTIP_ID);
    return () => described.removeAttribute('aria-describedby');
  }, [owner]);

  const text = owner?.isConnected && owner.dataset.tooltip;
  return text ? (
    <div ref={tooltip} id={TOOLTIP_ID} class="tooltip" role="tooltip">
      {text}
    </div>
  ) : null;
}
