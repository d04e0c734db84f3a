import { computed } from '@preact/signals';
import { Interactions } from '../../model/profile/interactions.ts';
import { shownRecording, watchRecording } from '../state.ts';

const interactions = computed(() => new Interactions(shownRecording.value));

/** Up to date. A component that calls this renders again as the recording changes. */
export function watchInteractions(): Interactions {
  watchRecording();
  return interactions.value.update();
}
