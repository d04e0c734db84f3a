// Draws the PNG icons from icon.svg: npm run icons
import { readFile, writeFile } from 'node:fs/promises';
import { Chromium } from '../src/driver/chromium.ts';
import { ensureBrowser } from '../src/driver/install.ts';

async function draw({ svg, size }: { svg: string; size: number }): Promise<string> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml;base64,${svg}` });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d')!.drawImage(image, 0, 0, size, size);
  return canvas.toDataURL().split(',')[1]!;
}

const svg = await readFile('public/icons/icon.svg', 'base64');
const browser = new Chromium({ executable: await ensureBrowser('chrome'), headless: true });
const tab = await browser.firstTab();
for (const size of [16, 32, 48, 128]) {
  await writeFile(`public/icons/icon-${size}.png`, await tab.evaluate(draw, { svg, size }), 'base64');
}
await browser.close();
