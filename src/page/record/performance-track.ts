import { KINDS, UNTIMED } from '../../protocol/events.ts';
import { settings, settingsChanged } from '../ground/settings.ts';
import { ended, type Span } from './spans.ts';

type TimeStamp = (label: string, start: number, end: number, track: string, group?: string, color?: string) => void;

/** Chrome's extended `console.timeStamp` costs next to nothing unless the Performance panel is recording. */
export function mirrorToPerformancePanel(): void {
  const timeStamp = console.timeStamp.bind(console) as TimeStamp;
  let listening = false;

  function mirror({ kind, definition, name, start, duration, threw }: Span): void {
    if (!settings.performanceTrack || duration === UNTIMED) return;
    const label = `<${definition?.name ?? '?'}> ${KINDS[kind]}${name && ` ${name}`}`;
    timeStamp(
      label,
      start / 1000,
      (start + duration) / 1000,
      'Custom Elements',
      undefined,
      threw ? 'error' : 'primary',
    );
  }

  settingsChanged.on(() => {
    if (listening || !settings.performanceTrack) return;
    listening = true;
    for (const signal of ended) signal.on(mirror);
  });
}
