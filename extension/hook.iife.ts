import { installHook } from '../src/page/hook/install.ts';

installHook();
