import { webHost } from '../src/panel/hosts/web/index.ts';
import { startPanel } from '../src/panel/start.tsx';

void webHost().then(startPanel);
