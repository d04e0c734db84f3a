import { startAgent } from '../src/page/agent/start.ts';

startAgent();
