// Checks what only an installed copy can show: what loads, and that there is one copy of it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { BaseXPath } from 'anyxpath';
import xpath, { select } from 'anyxpath/compat';
import legacy from 'anyxpath/compat/legacy';
import * as dom from 'anyxpath/dom';
import * as domhandler from 'anyxpath/domhandler';
import * as fastXml from 'anyxpath/fast-xml-parser';
import * as linkedom from 'anyxpath/linkedom';
import { ObjectXPath } from 'anyxpath/object';
import * as xml from 'anyxpath/xml';

const require = createRequire(import.meta.url);
const foreign = Object.keys(require.cache).filter(
  (file) => !/node_modules.@?anyxpath[\\/](?!.*node_modules)/.test(file),
);
assert.deepEqual(foreign, [], 'importing loads no parser');

assert(new ObjectXPath('.') instanceof BaseXPath);
assert(new dom.DOMXPath('.') instanceof require('anyxpath').BaseXPath);
assert(xpath.select === select && select === require('anyxpath/compat').select);
assert.equal(legacy.select1('b', dom.parseXml('<a/>')), undefined);
const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
for (const api of [xml, dom, domhandler, fastXml, linkedom])
  assert.equal(api.selectText('/a', api.parseXml(bytes('<a>1</a>'))), '1');
for (const api of [domhandler, linkedom])
  assert.equal(api.selectText('//a', api.parseHtml(bytes('<a>\x80'))), '€');
