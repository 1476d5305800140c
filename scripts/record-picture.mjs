// Records the README's picture from the demo's price table: npm run picture
import { writeFileSync } from 'node:fs';
import gifenc from 'gifenc';
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { launch } from './chromium.mjs';

const LENGTH_MS = 4000;
const COLORS = 127;

const server = await createServer({ root: 'demo', server: { host: '127.0.0.1', port: 0 } });
await server.listen();
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
await page.goto(server.resolvedUrls.local[0]);
await page.waitForSelector('#market :state(playing)');
const clip = await page.locator('#market').boundingBox();

const shots = [];
for (const end = Date.now() + LENGTH_MS; Date.now() < end;) {
  const start = Date.now();
  shots.push({ png: await page.screenshot({ clip }), delay: Date.now() - start });
}
await browser.close();
await server.close();

const gif = gifenc.GIFEncoder();
let previous = [];
for (const { png, delay } of shots) {
  const { data, width, height } = PNG.sync.read(png);
  const bytes = new Uint8Array(data);
  const palette = gifenc.quantize(bytes, COLORS);
  // Pixels that did not change are left transparent, which keeps the file small.
  const pixels = new Uint32Array(bytes.buffer);
  const indexes = gifenc
    .applyPalette(bytes, palette)
    .map((index, i) => (pixels[i] === previous[i] ? palette.length : index));
  gif.writeFrame(indexes, width, height, {
    palette: [...palette, [0, 0, 0]],
    delay,
    transparent: true,
    transparentIndex: palette.length,
    dispose: 1,
  });
  previous = pixels;
}
gif.finish();
writeFileSync('docs/prices.gif', gif.bytes());
