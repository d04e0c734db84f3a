import './profile.css';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { formatTime } from '../../model/profile/format-duration.ts';
import { saved } from '../settings.ts';
import { OwnCodeCheckbox } from '../sources/own-code.tsx';
import { agentSettings, watchRecording } from '../state.ts';
import { RangeChip } from '../timeline/chip.tsx';
import { RecordingFrame } from '../timeline/recording-frame.tsx';
import { Notice } from '../ui/notice.tsx';
import { Toolbar, ToolbarSpacer } from '../ui/toolbar.tsx';
import { Costs } from './costs.tsx';
import { InteractionList } from './interaction-list.tsx';
import { LoadWaterfall, WaterfallLegend } from './load-waterfall.tsx';
import { RetainedList } from './retained-list.tsx';

const VIEWS = {
  costs: { label: 'Costs', Content: Costs },
  interactions: { label: 'Interactions', Content: InteractionList },
  waterfall: { label: 'Load waterfall', Content: LoadWaterfall },
  retained: { label: 'Retained', Content: RetainedList },
};
const VIEW_IDS = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
const view = saved('profile.view', v.picklist(VIEW_IDS), 'costs');
const resolution = computed(() => watchRecording().recording.clockResolution);

function ProfileToolbar(): JSX.Element {
  const shown = view.value;
  return (
    <Toolbar label="Profile">
      {VIEW_IDS.map((id) => (
        <button
          key={id}
          type="button"
          class="icon-button"
          aria-pressed={view.value === id}
          onClick={() => (view.value = id)}
        >
          {VIEWS[id].label}
        </button>
      ))}
      {(shown === 'costs' || shown === 'waterfall') && <OwnCodeCheckbox />}
      {(shown === 'costs' || shown === 'interactions') && <RangeChip />}
      {shown === 'waterfall' && <WaterfallLegend />}
      <ToolbarSpacer />
      {resolution.value > 0 && shown !== 'retained' && (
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
  const { Content } = VIEWS[view.value];
  const hasStacks = agentSettings.value.stacks && watchRecording().isLive && view.value !== 'retained';
  return (
    <RecordingFrame toolbar={<ProfileToolbar />}>
      {hasStacks && <Notice>Call stacks are on. They slow the page, and make these times less exact.</Notice>}
      <Content />
    </RecordingFrame>
  );
}
