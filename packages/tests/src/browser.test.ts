import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { createServer } from 'node:http';

import { CASE_FILES } from './case-files.js';
import { describeInChromium, launchChromium } from './chromium.js';

const HIDING_NAMES = [
  'attributes',
  'nodeType',
  'localName',
  'prefix',
  'namespaceURI',
  'parentNode',
  'firstChild',
  'lastChild',
  'nextSibling',
  'previousSibling',
  'ownerDocument',
  'childNodes',
  'content',
  'id',
];

const PAGE = `<!DOCTYPE html><HTML><head><script src="/bundle.js"></script></head><BODY>
<DIV ID="main" Class="a"><P>one<BR>two</P><!-- c --><table><tr><td>1<td>2</table></DIV>
<svg viewBox="0 0 1 1"><linearGradient id="g"/><a xlink:href="#g"><text>s</text></a><foreignObject><p>in</p></foreignObject></svg>
<form id="f">${HIDING_NAMES.map((name) => `<input name="${name}">`).join('')}<b>in a form</b></form>
${['firstChild', 'nodeType', 'contentType', 'ownerDocument', 'parentNode'].map((name) => `<img name="${name}">`).join('')}
<template><p>hidden</p></template><a href="/x">link</a></BODY></HTML>`;

const QUERIES = [
  '//div',
  '//form[@id = "f"]',
  '//form/*[last()]/ancestor::*',
  '//form/preceding-sibling::*',
  '//form/namespace::none',
  'string(//form)',
  '//DIV',
  '//Div/@id',
  '//@CLASS',
  '//p',
  '//a',
  '//svg',
  '//s:svg/@viewBox',
  '//s:svg/@viewbox',
  '//s:linearGradient',
  '//s:lineargradient',
  '//s:a/@x:href',
  '//h:p',
  '//h:P',
  '//s:*',
  '//template/node()',
  '//template/following::*',
  '//*',
  '//text()',
  '//@*',
  '//table/tbody/tr/td[2]',
  'id("main g")',
  '//comment()/preceding::*',
  'local-name(//div)',
  'namespace-uri(//s:text)',
  'string(//body)',
  'count(//*[local-name() = "foreignObject"])',
  'count(//*[local-name() = "DIV"])',
];

const SCRIPT = `
  import { DocumentNavigator, DOMXPath } from '@anyxpath/dom';
  import { runCases } from './conformance.js';
  const namespaces = { h: 'http://www.w3.org/1999/xhtml', s: 'http://www.w3.org/2000/svg', x: 'http://www.w3.org/1999/xlink' };
  const native = (text) => {
    const any = document.evaluate(text, document, (prefix) => namespaces[prefix]);
    if (any.resultType < 4) return [any[['', 'numberValue', 'stringValue', 'booleanValue'][any.resultType]]];
    const all = document.evaluate(text, document, (prefix) => namespaces[prefix], 7);
    return Array.from({ length: all.snapshotLength }, (_, i) => all.snapshotItem(i));
  };
  const differs = (text) => {
    const [ours, theirs] = [new DOMXPath(text, { namespaces }).selectNodes(document), native(text)];
    return ours.length !== theirs.length || ours.some((item, i) => item !== theirs[i]);
  };
  // Run as the page's own script, since code that a driver injects is exempt from the policy.
  window.results = fetch('/input.json').then((response) => response.json()).then(({ files, queries }) => ({
    canEval: (() => { try { return new Function('return true')(); } catch { return false; } })(),
    conformance: files.map((file) => runCases(file, (xml) => new DOMParser().parseFromString(xml, 'text/xml'), DocumentNavigator.getInstance())),
    differing: queries.filter(differs),
  }));`;

const READER_SCRIPT = `
  import { parseXml, selectTexts, usesWebAssembly } from '@anyxpath/xml';
  const doc = parseXml('<r>' + '<a k="é">1 &lt; 2</a>'.repeat(5000) + '</r>');
  window.results = { usesWebAssembly: usesWebAssembly(), texts: selectTexts('//a[5000]/@k | //a[5000]/text()', doc) };`;

const STRICT_POLICY = "default-src 'self'";

const bundleOf = (script) =>
  buildSync({
    stdin: { contents: script, resolveDir: __dirname },
    bundle: true,
    minify: true,
    write: false,
    tsconfigRaw: {},
  }).outputFiles[0].text;

/** What a script leaves in `window.results`, on the main thread of a page under a policy. */
async function resultsOf(script, policy, input = {}) {
  const routes = {
    '/': ['text/html', PAGE],
    '/bundle.js': ['text/javascript', bundleOf(script)],
    '/input.json': ['application/json', JSON.stringify(input)],
  };
  const server = createServer((request, response) => {
    const [type, body] = routes[request.url] ?? ['text/plain', ''];
    response
      .writeHead(200, {
        'Content-Type': `${type}; charset=utf-8`,
        'Content-Security-Policy': policy,
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await page.evaluate('window.results');
  } finally {
    await browser.close();
    server.close();
  }
}

it('bundles the kernel with the reader, and not with DOMXPath alone', () => {
  // Every WebAssembly module starts so, in Base64.
  expect(bundleOf(READER_SCRIPT)).toContain('AGFzbQ');
  expect(
    bundleOf("import { DOMXPath } from '@anyxpath/dom'; window.results = DOMXPath;"),
  ).not.toContain('AGFzbQ');
});

describeInChromium('the XML reader in Chromium', () => {
  it.each([
    [STRICT_POLICY, false],
    [`${STRICT_POLICY}; script-src 'self' 'wasm-unsafe-eval'`, true],
  ])('reads under the policy %s', async (policy, usesWebAssembly) => {
    expect(await resultsOf(READER_SCRIPT, policy)).toEqual({
      usesWebAssembly,
      texts: ['é', '1 < 2'],
    });
  });
});

describeInChromium('in Chromium, under a strict Content-Security-Policy', () => {
  const files = Object.values(CASE_FILES).filter(Boolean);
  let results;

  beforeAll(async () => {
    results = await resultsOf(SCRIPT, STRICT_POLICY, { files, queries: QUERIES });
  });

  it('passes the conformance cases, where eval is forbidden', () => {
    expect(results.canEval).toBe(false);
    expect(results.conformance).toEqual(
      files.map(({ cases }) => ({ failures: [], count: cases.length })),
    );
  });

  it('agrees with document.evaluate on an HTML page', () => {
    expect(results.differing).toEqual([]);
  });
});
