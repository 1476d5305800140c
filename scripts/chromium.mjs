import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const HELP =
  'Install Chrome or Chromium, or run `npx playwright install --with-deps chromium`, ' +
  'or set CHROME_PATH to a browser.';

export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** The Linux build in an npm package, with its own libraries and fonts for a bare machine. */
async function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return;
  // The package unpacks its libraries only where it believes the system has none.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`);
  const found =
    chosen ||
    NAMES.map(onPath).find(Boolean) ||
    [chromium.executablePath()].find((path) => existsSync(path)) ||
    (await packagedChromium());
  if (!found) throw new Error(`No Chromium was found. ${HELP}`);
  return found;
}

export const launchOptions = {
  executablePath: await findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
  ],
};

export async function launch(options = {}) {
  const args = [...launchOptions.args, ...(options.args ?? [])];
  try {
    return await chromium.launch({ ...launchOptions, ...options, args });
  } catch (cause) {
    throw new Error(`${launchOptions.executablePath} did not start. ${HELP}`, { cause });
  }
}
