import type { JSX } from 'preact';
import { formatTime } from '../../model/profile/format-duration.ts';
import { shownRecording } from '../state.ts';
import { Icon, ICONS } from '../ui/icon.tsx';
import { selectedRange } from './timeline-state.ts';

/** A limit on what is shown, which a click lifts. */
export function Chip({ text, tooltip, onLift }: { text: string; tooltip: string; onLift: () => void }): JSX.Element {
  return (
    <button
      type="button"
      class="filter-chip"
      aria-label={`${text}: ${tooltip}`}
      data-tooltip={tooltip}
      onClick={onLift}
    >
      <span class="ellipsis">{text}</span>
      <Icon path={ICONS.close} />
    </button>
  );
}

export function RangeChip(): JSX.Element | null {
  const range = selectedRange.value;
  if (!range) return null;
  const [from, to] = [range.from, range.to].map((time) => formatTime(time, shownRecording.value.clockResolution));
  return <Chip text={`${from} – ${to}`} tooltip="Clear the range" onLift={() => (selectedRange.value = null)} />;
}
