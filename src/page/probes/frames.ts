const requestFrame = window.requestAnimationFrame.bind(window);

let waiting = false;

/** Asks for an animation frame, to learn whether the page gets any. */
export function expectFrame(): void {
  if (waiting) return;
  waiting = true;
  requestFrame(() => (waiting = false));
}

/** False in a hidden tab or frame, where a library that renders in the next frame has not had its turn. */
export const framesAreRunning = (): boolean => !waiting;
