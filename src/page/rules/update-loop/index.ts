import { watchDeferredLoops } from './deferred.ts';
import { watchNestedLoops } from './nested.ts';
import { watchRenderLoops } from './renders.ts';
import { watchSlotLoops } from './slots.ts';

export function updateLoop(): void {
  watchNestedLoops();
  watchDeferredLoops();
  watchRenderLoops();
  watchSlotLoops();
}
