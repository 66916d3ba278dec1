// Runs the recipe of docs/trees.md for a page in Playwright, just as it is printed there.
import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { ROOT } from './case-files.js';
import { describeInChromium, launchChromium } from './chromium.js';

const AsyncFunction = (async () => {}).constructor;

describeInChromium('the recipe for a page', () => {
  it('extracts records and clicks a node, under a strict policy', async () => {
    const [, recipe] = /```javascript\n([^]*?)```/.exec(
      readFileSync(join(ROOT, 'docs/trees.md'), 'utf8'),
    );
    const body = `${recipe.replace(/^import .*/, '')}; return links;`;
    const run = new AsyncFunction('buildSync', 'process', 'page', body);
    const server = createServer((_request, response) => {
      response.setHeader('Content-Security-Policy', "default-src 'none'");
      response.setHeader('Content-Type', 'text/html');
      response.end('<a href="/1">First</a> <a rel="next" href="/2">Next</a>');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      expect(await run(buildSync, { cwd: () => ROOT }, page)).toEqual([
        { text: 'First', href: '/1' },
        { text: 'Next', href: '/2' },
      ]);
      await page.waitForURL('**/2');
    } finally {
      await browser.close();
      server.close();
    }
  });
});
