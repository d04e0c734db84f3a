import { startPanel } from '../src/panel/start.tsx';

void startPanel();
