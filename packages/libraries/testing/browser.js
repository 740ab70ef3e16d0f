import { describeWith, findChromium } from './machine.js';

/** Keeps Chromium from calling home, which a closed network would only refuse. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** A headless Chromium as a Playwright `Browser`. The caller closes it. */
export async function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium is not on PATH. On Debian: apt-get install chromium');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * A mocha suite with a browser. `define` gets `newPage(options)`, which takes Playwright's context
 * options; pages are closed after each test. It also gets `sharedPage(name)`, for a page that stays open, which
 * is much quicker. Without Chromium the suite is skipped, but fails under CI=true.
 */
export function describeInBrowser(title, define) {
  describeWith('Chromium')(title, () => {
    let browser;
    before(async () => {
      browser = await launchChromium();
    });
    const own = [];
    const shared = new Map();
    afterEach(() => Promise.all(own.splice(0).map((context) => context.close())));
    after(() => browser?.close());
    const newPage = async (options) => {
      const context = await browser.newContext(options);
      own.push(context);
      return context.newPage();
    };
    const sharedPage = (name) => shared.get(name) ?? shared.set(name, browser.newPage()).get(name);
    define(newPage, sharedPage);
  });
}
