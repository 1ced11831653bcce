import { type Browser, chromium } from 'playwright-core';
import { findChromium } from '../../scripts/programs.js';

/** The machine's own Chromium, headless. The caller closes it. */
export async function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error('No Chromium is on PATH or at CHROMIUM_PATH. `npm test` installs one.');
  }
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
