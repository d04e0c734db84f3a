import { read } from '../questions.ts';
import { describeContexts } from './contexts.ts';
import { describeListeners } from './listeners.ts';

export function answerAboutBehaviour(): void {
  read('inspectListeners', ({ record }) => describeListeners(record));
  read('inspectContexts', ({ element }) => describeContexts(element));
}
