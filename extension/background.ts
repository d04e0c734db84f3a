import { startContextMenu } from '../src/background/context-menu.ts';
import { startRelay } from '../src/background/relay.ts';

startRelay();
startContextMenu();
