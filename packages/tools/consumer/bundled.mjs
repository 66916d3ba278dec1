// Is bundled, and then run in a browser, in Node and in other runtimes. It prints one line if all is well.
import { BaseXPath, createNavigator } from 'anyxpath';
import * as compat from 'anyxpath/compat';
import * as legacy from 'anyxpath/compat/legacy';
import * as dom from 'anyxpath/dom';
import * as domhandler from 'anyxpath/domhandler';
import * as fastXml from 'anyxpath/fast-xml-parser';
import * as linkedom from 'anyxpath/linkedom';
import * as object from 'anyxpath/object';
import { checkNavigator } from 'anyxpath/testing';
import * as xml from 'anyxpath/xml';

function check(actual, expected) {
  if (actual !== expected) throw new Error(`${actual} is not ${expected}`);
}

const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

for (const api of [xml, dom, domhandler, fastXml, linkedom]) {
  check(
    api.selectText('/a', api.parseXml(bytes('<a>caf\xc3\xa9&nbsp;au lait</a>'))),
    'café\u00a0au lait',
  );
  check(
    api.selectText(
      '/a',
      api.parseXml(bytes('<?xml version="1.0" encoding="Shift_JIS"?><a>\x93\xfa</a>')),
    ),
    '日',
  );
}
for (const api of [domhandler, linkedom])
  check(api.selectText('//a', api.parseHtml(bytes('<meta charset=koi8-r><a>\xe4</a>'))), 'Д');
for (const api of [compat, legacy]) check(api.select('string(/a)', dom.parseXml('<a>1</a>')), '1');
check(object.extract('/a', { a: 1 }), 1);

const navigator = createNavigator({ name: (node) => node.name, children: (node) => node.children });
const tree = { name: 'a', children: [] };
check(new BaseXPath('name()', navigator).evaluate(tree), 'a');
check(checkNavigator(navigator, tree).length, 0);

const document = xml.parseXml(bytes('<a>1</a>'));
check(String(xml.editXml(document).setValue(document.documentElement, '2')), '<a>2</a>');

void xml
  .streamXml(new globalThis.Blob([bytes('<r><a>1</a></r>')]).stream(), '//a[contains(., "1")]')
  .next()
  .then(({ value }) => console.log(`It works: ${value}`));
