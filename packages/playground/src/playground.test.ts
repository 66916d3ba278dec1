import { transformSync } from 'esbuild';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../tests/src/case-files.js';
import { describeInChromium, launchChromium } from '../../tests/src/chromium.js';
import { BIN, createWorkbench } from '../../tests/src/command.js';

describeInChromium('the playground', () => {
  const { shell, write } = createWorkbench();
  let server, browser, address, context, page, requests, errors;

  beforeAll(async () => {
    server = spawn(process.execPath, [join(ROOT, 'packages/tools/playground.mjs')], {
      env: { ...process.env, PORT: '0' },
    });
    [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server.kill();
  });

  beforeEach(async () => {
    context = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      viewport: { width: 1200, height: 700 },
    });
    page = await context.newPage();
    await page.goto(address);
    await shows('#count', '2 results');
    [requests, errors] = [[], []];
    context.on(
      'request',
      (request) => request.url().startsWith('blob:') || requests.push(request.url()),
    );
    page.on('pageerror', (error) => errors.push(error));
  });

  afterEach(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });

  const shows = (selector, text) =>
    page.locator(selector).filter({ hasText: text }).first().waitFor();
  const settled = () => page.locator('#output[aria-busy=false]').waitFor();
  const texts = (selector) => page.locator(selector).allTextContents();

  async function ask(expression) {
    await page.getByLabel('XPath expression').fill(expression);
    await page.keyboard.press('Escape');
    await settled();
  }

  async function paste(text) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.locator('#document .cm-content').focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('ControlOrMeta+v');
    await settled();
  }

  async function copied(label) {
    await page.getByRole('button', { name: label }).click();
    await shows('#dialog-note', 'clipboard');
    await page.keyboard.press('Escape');
    return page.evaluate(() => navigator.clipboard.readText());
  }

  it('follows each keystroke with results, marks and steps', async () => {
    await page.getByLabel('XPath expression').fill('//book');
    await shows('#count', '3 results');
    await page.keyboard.type('[2]/@id');
    await shows('#count', '1 result');
    await shows('#steps', '@id');
    expect(await texts('#results .value, .match')).toEqual(['id="b2"', 'b2']);
    expect(await texts('#steps li')).toEqual(['book 3', '[2] 1', '@id 1']);
    expect(await page.textContent('#time')).toMatch(/ms$/);
  });

  it.each([
    ['xml', '<r>é😀<a k="1">x</a></r>', '//a', '<a k="1">x</a>', '/r/a/@k'],
    [
      'html',
      '<!doctype html><table><tr><td k="1">x</td></table>',
      '//td',
      '<td k="1">x</td>',
      '/html/body/table/tbody/tr/td/@k',
    ],
    ['json', '{"2": 0, "a": [0, {"k": "1"}], /* c */}', '/a[2]', '{"k": "1"}', '/a[2]/k'],
    ['json', '{"a": 0}\n{"k": "1"}\n', '/item[2]', '{"k": "1"}', '/item[2]/k'],
  ])(
    'takes pasted %s, marks in it, and gives the path of a click',
    async (format, text, expression, marked, path) => {
      await paste(text);
      await ask(expression);
      expect([await page.inputValue('#format'), (await texts('.match')).join('')]).toEqual([
        format,
        marked,
      ]);
      await page.click('#document .syntax-value:text-is("\\"1\\"")');
      await shows('#path', path);
      await page.click('#use-path');
      await shows('#results .value', /^1$/);
    },
  );

  it('opens a sample, and a dropped file in its own encoding', async () => {
    await page.selectOption('#sample', 'Orders in JSON');
    await shows('#results', 'A-2');
    await ask('/r');
    const bytes = [
      ...gzipSync(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><r>café</r>', 'latin1')),
    ];
    const dataTransfer = await page.evaluateHandle((bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'a.xml.gz'));
      return transfer;
    }, bytes);
    await page.dispatchEvent('#document .cm-content', 'drop', { dataTransfer });
    await shows('#results', 'café');
  });

  it.each([
    ['//tit', '//title'],
    ['//@cur', '//@currency'],
    ['//following-s', '//following-sibling::'],
    ['normal', 'normalize-space('],
  ])('completes %s', async (typed, completed) => {
    await ask('');
    await page.keyboard.type(typed);
    await shows('.cm-tooltip-autocomplete [aria-selected]', completed.replace(/^[/@]+/, ''));
    // The list takes no key in its first moments.
    await page.waitForTimeout(250);
    await page.keyboard.press('Enter');
    expect(await page.textContent('#expression .cm-content')).toBe(completed);
  });

  it('underlines a syntax error, with its hint', async () => {
    await ask('//a[b eq 1]');
    expect(await texts('.syntax-error')).toEqual(['eq']);
    expect(await page.textContent('#syntax')).toContain('XPath 2');
  });

  it('scrolls to a result', async () => {
    await paste(`<r>${'<a/>\n'.repeat(2000)}<last/></r>`);
    await ask('//last');
    await page.click('#results button');
    await page.waitForFunction(() => {
      const top = document.querySelector('.current')?.getBoundingClientRect().top;
      return top > 0 && top < innerHeight;
    });
    expect(await texts('.current')).toEqual(['<last/>']);
  });

  it('explains an empty result, and fixes namespaces in one click', async () => {
    await ask('//titel');
    await shows('#hints', 'Did you mean "title"?');
    await ask('//dc:creator');
    await page.click('#fix');
    await shows('#count', '3 results');
    await page.selectOption('#sample', 'A feed with namespaces');
    await page.click('#fix');
    await shows('#results', 'Version 2.0');
    expect(await page.getByLabel('Namespace URI').first().inputValue()).toBe(
      'http://www.w3.org/2005/Atom',
    );
  });

  it('shows the line of a fault, and offers recover', async () => {
    await paste('<r>\n<a>Q & A</a></r>');
    await ask('//a');
    expect(await texts('.fault')).toEqual(['<a>Q & A</a></r>']);
    await shows('#reading', 'line 2');
    await page.getByRole('button', { name: 'Recover' }).click();
    await shows('#results', 'Q & A');
    await shows('#reading', '1 fault was repaired');
  });

  it.each([
    [
      'XML',
      '<r xmlns="urn:r">\n<a k="it\'s `$(x)` \\">${é}</a></r>',
      '//p:a[@k = $v and "\'"]',
      '${é}',
    ],
    [
      'HTML',
      '<html><meta charset="latin1"><p class="a">é',
      '//p[has-class("a")]/upper-case(.)',
      'É',
    ],
    ['JSON', '{"a": 5, /* c */}', '-/a', '-5'],
  ])('copies code that runs, for %s', async (_format, text, expression, value) => {
    await paste(text);
    await page.click('#bindings summary');
    for (const [label, typed] of [
      ['Prefix', 'p'],
      ['Namespace URI', 'urn:r'],
      ['Variable', 'v'],
      ['Value', "it's `$(x)` \\"],
    ])
      await page.getByLabel(label, { exact: true }).first().fill(typed);
    await ask(expression);
    expect(await texts('#results .value')).toEqual([value]);

    const { code } = transformSync(await copied('Copy as TypeScript'), { loader: 'ts' });
    expect(
      spawnSync(process.execPath, ['--input-type=module'], {
        cwd: ROOT,
        input: code,
        encoding: 'utf8',
      }).stdout,
    ).toBe(`[ '${value}' ]\n`);
    expect(
      shell(`anyxpath() { node '${BIN}' "$@"; }\n${await copied('Copy as command')}`).stdout,
    ).toBe(`${value}\n`);
  });

  it('names an opened file in what it copies', async () => {
    await ask('/r');
    await page.setInputFiles('#file', write("it's a.xml", '<r>from the file</r>'));
    await shows('#results', 'from the file');
    expect(
      shell(`anyxpath() { node '${BIN}' "$@"; }\n${await copied('Copy as command')}`).stdout,
    ).toBe('from the file\n');
  });

  it('keeps its state in the fragment of a link', async () => {
    await page.selectOption('#sample', 'A feed with namespaces');
    await page.click('#fix');
    const link = await copied('Share');
    expect(link.split('#')[0]).toBe(address);
    page = await context.newPage();
    await page.goto(link);
    await shows('#results', 'Version 2.1');
    await page.goto(link.slice(0, -20));
    await shows('#dialog', 'damaged');
  });

  it('runs no script of a hostile page, and makes no request', async () => {
    const markup = `<img src="${address}img" onerror="window.ran=1"><script>window.ran=1</script><link rel=stylesheet href="${address}css">`;
    await paste(`<html>${markup}<p title='${markup}'>${markup.replaceAll('<', '&lt;')}</p>`);
    for (const expression of ['//node() | //@*', `//p[@title = '${markup.toUpperCase()}']`])
      await ask(expression);
    await ask('//p');
    expect(await texts('#results .value')).toEqual([markup]);
    expect([
      await page.evaluate(() => window.ran),
      await page.locator('main img, main script, main link').count(),
      requests,
    ]).toEqual([undefined, 0, []]);
  });

  it('says that nothing leaves the browser, and its policy holds the page and the worker to that', async () => {
    await shows('header', 'Nothing leaves your browser');
    const tryFetch = (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'refused',
      );
    expect([
      await page.evaluate(tryFetch, address),
      await page.workers()[0].evaluate(tryFetch, address),
    ]).toEqual(['refused', 'refused']);
  });

  it('stays alive under a 20 MB file and a runaway expression', async () => {
    await ask('count(//a)');

    await page.setInputFiles(
      '#file',
      write('large.xml', `<r>${'<a>some text, and then a little more</a>\n'.repeat(500_000)}</r>`),
    );
    await shows('#results', '500000');
    const runaway = '//a[sum(following::a) = 1]';
    await page.getByLabel('XPath expression').fill(runaway);
    await page.click('#stop');
    await shows('#error', 'Stopped');
    await page.getByLabel('XPath expression').fill(`${runaway}/b`);
    await page.locator('#stop').waitFor();
    await ask('//a');
    expect([await page.textContent('#count'), await page.locator('#results li').count()]).toEqual([
      '500,000 results',
      500,
    ]);
  });

  it('works by keyboard', async () => {
    const tabTo = async (selector) => {
      for (let i = 0; i < 12 && !(await page.locator(`${selector}:focus`).count()); i++)
        await page.keyboard.press('Tab');
    };
    await tabTo('#document .cm-content');
    for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowDown');
    await shows('#path', '/library/book[1]');
    await tabTo('#results button');
    await page.keyboard.press('ArrowDown');
    expect((await texts('.current')).join('')).toBe('<title>Der Prozeß</title>');
  });

  it("has a dark scheme, and fits a phone's width", async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
