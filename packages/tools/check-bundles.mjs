// Bundles every library entry point as users do, and runs the bundles.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';

const EXPECTED = 'It works: <a>1</a>';

async function runInChromium(path) {
  const executablePath =
    process.env.CHROMIUM_PATH ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
  assert(executablePath, 'This check needs Chromium, on the PATH or in CHROMIUM_PATH.');
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const outcome = new Promise((resolve) =>
      page.on('console', (line) => resolve(line.text())).on('pageerror', resolve),
    );
    await page.addScriptTag({ path });
    return await outcome;
  } finally {
    await browser.close();
  }
}

/** Checks a copy of `consumer/bundled.mjs` in a project: as it is, for Node, and for a browser. */
export async function checkBundles(folder, entry) {
  const bundle = (name, options) => {
    const outfile = join(folder, name);
    assert.deepEqual(
      buildSync({ entryPoints: [join(folder, entry)], bundle: true, outfile, ...options }).warnings,
      [],
    );
    return outfile;
  };
  for (const file of [
    join(folder, entry),
    bundle('for-node.mjs', { platform: 'node', format: 'esm' }),
  ])
    assert.equal(execFileSync(process.execPath, [file], { encoding: 'utf8' }).trim(), EXPECTED);
  assert.equal(await runInChromium(bundle('for-browser.js', { platform: 'browser' })), EXPECTED);
}
