// The agent's entry where there is no extension. The build makes it the module `virtual:agent`.
import { startAgent } from '../page/agent/start.ts';
import { ownCode } from '../protocol/stack.ts';
import { isWithin, type StandaloneOptions } from './own-code.ts';

const stretch = (hook.options as StandaloneOptions).ownCode;
if (stretch) ownCode.holds = (place) => isWithin(place, stretch);
startAgent();
