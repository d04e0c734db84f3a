import { extensionHost } from '../src/panel/hosts/extension.ts';
import { startPanel } from '../src/panel/start.tsx';

void startPanel(extensionHost);
