import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The gzipped bytes of what a contender imports, bundled and minified. */
export async function sizeOf(contender) {
  const entry = { 'flash-on': 'flash-on', mini: 'flash-on/mini' }[contender];
  const contents = entry
    ? `import '${entry}'`
    : `import * as all from './bench/contenders/${contender}.js'; window.all = all`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
