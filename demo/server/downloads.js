import { existsSync, readFileSync } from 'node:fs';

const SCRIPTS = ['flash-on.min.js', 'flash-on-mini.min.js'];

function read(name) {
  const file = new URL(`../../dist/${name}`, import.meta.url);
  if (!existsSync(file)) throw new Error(`dist/${name} is missing. Run "npm run build".`);
  return readFileSync(file);
}

/** A Vite plugin that puts the two built scripts beside the pages, byte for byte. */
export function downloads() {
  return {
    name: 'downloads',
    configureServer({ middlewares }) {
      for (const name of SCRIPTS) {
        middlewares.use(`/${name}`, (_request, response) => {
          response.setHeader('content-type', 'text/javascript').end(read(name));
        });
      }
    },
    generateBundle() {
      for (const name of SCRIPTS) {
        this.emitFile({ type: 'asset', fileName: name, source: read(name) });
      }
    },
  };
}
