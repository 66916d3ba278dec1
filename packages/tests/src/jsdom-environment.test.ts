/** @jest-environment jsdom */
// The built files, as a user's Jest loads them.
import * as dom from '../../../dist/cjs/dom.js';
import * as domhandler from '../../../dist/cjs/domhandler.js';
import * as compact from '../../../dist/cjs/xml.js';

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

it.each([
  ['UTF-8', '<r>\xc3\xa9 and more text</r>'],
  ['UTF-16', `\xff\xfe${'<r>\xe9 and more text</r>'.replace(/./g, '$&\0')}`],
  ['a legacy encoding', '<?xml version="1.0" encoding="latin1"?><r>\xe9 and more text</r>'],
])("parses bytes in %s under Jest's jsdom environment, which has no TextDecoder", (_name, text) => {
  expect(typeof TextDecoder).toBe('undefined');
  expect(compact.selectText('/r', compact.parseXml(bytesOf(text)))).toBe('é and more text');
  expect(dom.selectText('/r', dom.parseXml(bytesOf(text)))).toBe('é and more text');
  expect(domhandler.selectText('//r', domhandler.parseHtml(bytesOf(text)))).toBe('é and more text');
});
