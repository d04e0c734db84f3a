import { startContextMenu } from '../src/background/context-menu.ts';
import { startPageFetch } from '../src/background/page-fetch.ts';
import { startRelay } from '../src/background/relay.ts';

startRelay();
startContextMenu();
startPageFetch();
