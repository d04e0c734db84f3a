import { watchContent } from './content.ts';
import { watchRepeatedListeners } from './listeners.ts';

export function duplicatedOnReconnect(): void {
  watchContent();
  watchRepeatedListeners();
}
