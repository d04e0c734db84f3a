import './profile.css';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { formatTime } from '../../model/profile/format-duration.ts';
import { saved } from '../settings.ts';
import { OwnCodeCheckbox } from '../sources/own-code.tsx';
import { watchRecording } from '../state.ts';
import { RangeChip } from '../timeline/chip.tsx';
import { RecordingFrame } from '../timeline/recording-frame.tsx';
import { Toolbar, ToolbarSpacer } from '../ui/toolbar.tsx';
import { Costs } from './costs.tsx';
import { LoadWaterfall, WaterfallLegend } from './load-waterfall.tsx';

const VIEWS = [
  ['costs', 'Costs'],
  ['waterfall', 'Load waterfall'],
] as const;
const view = saved('profile.view', v.picklist(['costs', 'waterfall']), 'costs');
const resolution = computed(() => watchRecording().recording.clockResolution);

function ProfileToolbar(): JSX.Element {
  const showsCosts = view.value === 'costs';
  return (
    <Toolbar label="Profile">
      {VIEWS.map(([id, label]) => (
        <button
          key={id}
          type="button"
          class="icon-button"
          aria-pressed={view.value === id}
          onClick={() => (view.value = id)}
        >
          {label}
        </button>
      ))}
      <OwnCodeCheckbox />
      {showsCosts ? <RangeChip /> : <WaterfallLegend />}
      <ToolbarSpacer />
      {resolution.value > 0 && (
        <span
          class="toolbar-text"
          tabIndex={0}
          data-tooltip="The page’s clock moves in steps of this size. One shorter duration cannot be measured, but sums over many calls still hold."
        >
          Clock resolution {formatTime(resolution.value, resolution.value)}
        </span>
      )}
    </Toolbar>
  );
}

export function ProfileTab(): JSX.Element {
  return (
    <RecordingFrame toolbar={<ProfileToolbar />}>
      {view.value === 'costs' ? <Costs /> : <LoadWaterfall />}
    </RecordingFrame>
  );
}
