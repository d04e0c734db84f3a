import { installBridge } from '../src/content/bridge.ts';

installBridge();
