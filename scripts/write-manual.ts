import { writeFile } from 'node:fs/promises';
import { manualPages } from './rules/manual.ts';

for (const [path, text] of await manualPages()) await writeFile(path, text);
