import { build } from 'vite';

for (const mode of ['chrome', 'firefox']) await build({ mode, logLevel: 'warn' });
