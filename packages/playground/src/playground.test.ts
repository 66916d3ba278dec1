import { transformSync } from 'esbuild';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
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

  function run(typeScript) {
    const input = transformSync(typeScript, { loader: 'ts' }).code;
    const options = { cwd: ROOT, input, encoding: 'utf8' };
    return spawnSync(process.execPath, ['--input-type=module'], options).stdout;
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
    ['//price/@', '//price/@currency'],
  ])('completes %s', async (typed, completed) => {
    await ask('');
    await page.keyboard.type(typed);
    await shows('.cm-tooltip-autocomplete [aria-selected]', /[\w-]+(?=\W*$)/.exec(completed)[0]);
    // The list takes no key in its first moments.
    await page.waitForTimeout(250);
    await page.keyboard.press('Enter');
    expect(await page.textContent('#expression .cm-content')).toBe(completed);
  });

  it('offers what can follow the path, and binds the prefix of a name that is taken', async () => {
    await ask('');
    await page.keyboard.type('//book/');
    await shows('.cm-tooltip-autocomplete', 'dc:creator');
    const offered = await texts('.cm-completionLabel');
    expect(offered.slice(0, 5)).toEqual(['dc:creator', 'price', 'title', '@id', '@lang']);
    expect(offered).not.toContain('library');
    await page.getByRole('option', { name: 'dc:creator' }).click();
    await shows('#results', 'Jane Austen');
    await page.keyboard.type('[starts');
    await shows('.cm-completionDetail', '(text, start): boolean');
  });

  it('colours the expression', async () => {
    await ask('count(a) div 2');
    const classes = ['function', 'name', 'operator', 'value'];
    expect(await Promise.all(classes.map((name) => texts(`#expression .syntax-${name}`)))).toEqual([
      ['count'],
      ['a'],
      ['div'],
      ['2'],
    ]);
  });

  it('shows the kind, name, path and markup of a result', async () => {
    await paste('<r><a k="1"/></r>');
    await ask('//a');
    expect(await texts('#results :is(.kind, .name, .markup, .path)')).toEqual([
      'element',
      'a',
      '<a k="1"/>',
      '/r/a',
    ]);
  });

  it.each(['//a[', '$none'])('shows no old result beside the error of %s', async (expression) => {
    await ask(expression);
    expect(await page.locator('#results li, #steps li, .match').count()).toBe(0);
    expect(await page.isDisabled('#copy-results')).toBe(true);
  });

  it('copies and saves results', async () => {
    await page.click('#copy-results');
    await shows('#saved', 'Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      'Les Misérables\nDer Prozeß\n',
    );
    await page.selectOption('#notation', 'CSV');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.click('#save-results'),
    ]);
    expect(download.suggestedFilename()).toBe('results.csv');
    expect(readFileSync(await download.path(), 'utf8')).toContain(
      'element,title,/library/book[3]/title,Der Prozeß,<title>Der Prozeß</title>',
    );
  });

  it('shows the records of a template as a table, and copies code that makes them', async () => {
    await ask('//book[2]');
    await page.getByLabel('Template', { exact: true }).check();
    await shows('#count', '3 records');
    await page.click('#suggest');
    await shows('#count', '1 record');
    expect(await texts('#table th')).toEqual(['id', 'lang', 'title', 'creator', 'price']);
    const cells = ['b2', 'en', 'Pride & Prejudice', 'Jane Austen', '12'];
    expect(await texts('#table td')).toEqual(cells);
    const { stdout } = shell(
      `anyxpath() { node '${BIN}' "$@"; }\n${await copied('Copy as command')}`,
    );
    expect(Object.values(JSON.parse(stdout)[0])).toEqual(cells);
    expect(run(await copied('Copy as TypeScript'))).toContain("creator: 'Jane Austen'");
  });

  it('formats and searches the document', async () => {
    await paste('<r><a>one</a><b>two</b></r>');
    await page.click('#indent');
    await shows('#document .cm-line', /^ {2}<b>two<\/b>$/);
    await page.click('#find');
    await page.keyboard.type('two');
    await shows('.cm-searchMatch', 'two');
    expect(await texts('#document .cm-line')).toHaveLength(5);
  });

  it("runs an example of the cheat sheet, and gives the user's own work back", async () => {
    await paste('<mine>text</mine>');
    await ask('/mine');
    await page.click('#show-cheat-sheet');
    await page.keyboard.type('next sibling');
    expect(await page.locator('#cheat-entries button').count()).toBe(1);
    await page.click('#cheat-entries button');
    await shows('#results', 'Jane Austen');
    await page.reload();
    await page.getByRole('button', { name: 'Bring them back' }).click();
    await shows('#results .markup', '<mine>text</mine>');
  });

  it('keeps the work through a reload, until it is cleared', async () => {
    await paste('<mine>text</mine>');
    await ask('/mine');
    await page.reload();
    await shows('#results .markup', '<mine>text</mine>');
    await page.click('#clear');
    await page.click('#clear-all');
    await shows('#document', 'Paste XML');
    await page.reload();
    await shows('#count', '2 results');
    expect(await texts('#work-notices .notice')).toEqual([]);
  });

  it('keeps what was typed just before a reload', async () => {
    await page.locator('#document .cm-content').fill('<mine>text</mine>');
    await page.keyboard.type('<!--last-->');
    await page.reload();
    await shows('#document', '<mine>text</mine><!--last-->');
  });

  it("keeps a tab's query together with its own document", async () => {
    const first = page;
    await paste('<first>one</first>');
    page = await context.newPage();
    await page.goto(address);
    await shows('#document', 'first');
    await page.selectOption('#sample', 'A web page');
    page = first;
    await page.bringToFront();
    await shows('#work-notices', 'set aside');
    await ask('/first');
    await page.reload();
    await shows('#results .markup', '<first>one</first>');
  });

  it('sets aside a template that was written for a sample', async () => {
    await page.getByLabel('Template', { exact: true }).check();
    await page.locator('#template .cm-content').fill("{ mine: 'count(//book)' }");
    await page.selectOption('#sample', 'A web page');
    await page.getByRole('button', { name: 'Bring them back' }).click();
    await shows('#table', 'mine');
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

    expect(run(await copied('Copy as TypeScript'))).toBe(`[ '${value}' ]\n`);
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
    const runaway = '//a[following::a[string-length() = position()]/b]';
    await page.getByLabel('XPath expression').fill(runaway);
    await page.locator('#results').waitFor({ state: 'hidden' });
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

  it('does not give up slow work on what was typed last', async () => {
    await paste(`<r>${'<a/>'.repeat(60_000)}</r>`);
    await page
      .getByLabel('XPath expression')
      .fill('//a[following::a[following::a[string-length() = position()]]]');
    await page.click('#stop');
    await page.locator('#document .cm-content').focus();
    await page.keyboard.type('  ');
    // Outdated work is stopped well within this time.
    await page.waitForTimeout(1500);
    expect(await page.getAttribute('#output', 'aria-busy')).toBe('true');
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

  it.each([
    ['light', 1200],
    ['dark', 1200],
    ['light', 360],
  ])('has no axe violation in any state, %s and %i pixels wide', async (colorScheme, width) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 700 });
    await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
    const states = {
      async results() {
        await page.click('#results button');
        for (const selector of ['#bindings summary', '#find', '#show-cheat-sheet'])
          await page.click(selector);
      },
      async completion() {
        await ask('//book/');
        await page.keyboard.press('Control+Space');
        await shows('.cm-tooltip-autocomplete', 'title');
      },
      async fix() {
        await ask('//dc:creator');
        await shows('#fix', 'bind dc');
      },
      async fault() {
        await paste('<r>Q & A</r>');
        await shows('#reading', 'line 1');
      },
      async records() {
        await page.selectOption('#sample', 'A web page');
        await page.getByLabel('Template', { exact: true }).check();
        await shows('#count', '3 records');
      },
      async dialog() {
        await page.click('#share');
        await shows('#dialog-note', 'clipboard');
      },
    };
    for (const [state, enter] of Object.entries(states)) {
      await enter();
      const violations = await page.evaluate(async () =>
        (await window.axe.run()).violations.flatMap(({ id, nodes }) =>
          nodes.map(({ target }) => `${id}: ${target}`),
        ),
      );
      const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      expect({ state, violations, overflow }).toEqual({ state, violations: [], overflow: 0 });
    }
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
