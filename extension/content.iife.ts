import { acceptChannel } from '../src/content/handshake.ts';

acceptChannel();
