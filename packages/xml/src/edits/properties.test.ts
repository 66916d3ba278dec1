import { select as selectInDom } from '@anyxpath/dom';
import { editXml, parseXml, select, XmlNode } from '@anyxpath/xml';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { runs } from '../../../tests/src/arbitraries.js';
import { anyXml, plainXml } from '../../../tests/src/xml-arbitraries.js';

const { constantFrom: anyOf, array, oneof, option, tuple } = fc;

const parseDom = (xml) => new DOMParser().parseFromString(xml, 'text/xml');

/** The lines of an element, without indentation of their own. */
function linesOf(depth) {
  const leaf = anyOf(
    ['<a/>'],
    ['<a k="1" />'],
    ['<b>1</b>'],
    ['<b k="2">2</b> <!--c-->'],
    ['<!--c-->'],
    [''],
    ['<a', '\tk="2"', "\tj='1'/>"],
    ['<a>x<b/>', '</a>'],
  );
  if (depth === 0) return leaf;
  const start = anyOf('a', 'b', 'a k="1"', 'a xml:space="preserve"');
  const parent = tuple(start, array(linesOf(depth - 1), { maxLength: 3 })).map(
    ([tag, children]) => [
      `<${tag}>`,
      ...children.flat().map((line) => `\t${line}`),
      `</${tag[0]}>`,
    ],
  );
  return oneof(leaf, parent);
}

const indentedXml = tuple(
  array(linesOf(2), { maxLength: 4 }),
  anyOf('\t', '  ', ' '),
  anyOf('\n', '\r\n'),
).map(([children, step, lineEnd]) =>
  ['<r xmlns:p="urn:p">', ...children.flat().map((line) => `\t${line}`), '</r>', '']
    .join(lineEnd)
    .replaceAll('\t', step),
);

const text = array(anyOf(...'x<>&"\'\n\r\t]-? é😀'), { maxLength: 4 }).map((parts) =>
  parts.join(''),
);
const name = anyOf('a', 'k', 'j', 'p:k', 'q:k', 'xml:space');
const markup = array(
  anyOf(
    '<a/>',
    '<p:b p:k="1">x\ny</p:b>',
    '<a>\n  <b\n    k="1"/>\n</a>',
    '<!--n-->',
    '<?n?>',
    '\n',
    'x',
    ']]',
    '<![CDATA[<]]>',
    '&amp;',
    '<q:a/>',
    '<a>',
  ),
  { maxLength: 3 },
).map((parts) => parts.join(''));

const place = fc.noBias(fc.nat());
const nodeEdits = array(
  oneof(
    tuple(anyOf('append', 'prepend', 'before', 'after', 'replaceWith'), place, markup),
    tuple(anyOf('append', 'prepend', 'before', 'after'), place, anyOf('<a/>', '<b>1</b>')),
    tuple(anyOf('setValue'), place, text),
    tuple(anyOf('setAttribute'), place, name, oneof(text, anyOf('preserve'))),
    tuple(anyOf('rename'), place, name),
    tuple(anyOf('remove'), place),
  ),
  { minLength: 1, maxLength: 8 },
);

/** Blank texts are rarely edited in practice, and edits of them switch the layout off. */
const NODES =
  '//* | //@* | //comment() | //processing-instruction() | //text()[normalize-space() or ../b = 1]';

/** Whether an edit was made. */
function attempt(edit, method, ...args) {
  try {
    edit[method](...args);
    return true;
  } catch (error) {
    if (error.code !== 'EDIT_REFUSED') throw error;
    return false;
  }
}

/** A DOM as plain data, without the white space that is only layout. */
function contentOf(node, preserves = false, newName = (named) => named.nodeName) {
  if (node.nodeType !== 1 && node.nodeType !== 9) return [newName(node), node.nodeValue];
  const attributes = Array.from(node.attributes ?? [], (each) => [
    newName(each),
    each.value,
  ]).filter(([key]) => !key.startsWith('xmlns'));
  const space = attributes.find(([key]) => key === 'xml:space');
  const keepsSpace = space ? space[1] === 'preserve' : preserves;
  const children = [];
  for (const child of Array.from(node.childNodes)) {
    if (child.nodeType !== 3 && child.nodeType !== 4) {
      if (child.nodeName !== 'xml') children.push(contentOf(child, keepsSpace, newName));
    } else if (typeof children.at(-1) === 'string') children.push(children.pop() + child.data);
    else if (child.data) children.push(child.data);
  }
  const isBlank = (child) => typeof child === 'string' && !/[^ \t\r\n]/.test(child);
  const isMixed = children.some((child) => typeof child === 'string' && !isBlank(child));
  // Among text, too, a removed node takes its lines with it.
  const withoutBlankLines = (child) =>
    typeof child === 'string' ? child.replace(/\n(?:[ \t]*\n)+/g, '\n') : child;
  let kept = children;
  if (!keepsSpace)
    kept = isMixed ? children.map(withoutBlankLines) : children.filter((child) => !isBlank(child));
  return [newName(node), attributes.sort(), kept];
}

/** The same edits on xmldom. Nodes are removed last, since their places can still be used. */
class DomEdits {
  #names = new Map();
  #ends = { after: new Map(), prepend: new Map() };
  #gone = new Map();

  constructor(dom) {
    this.dom = dom;
  }

  #insert(parent, next, source) {
    const { childNodes } = parseDom(`<r xmlns:p="urn:p">${source}</r>`).documentElement;
    for (const node of Array.from(childNodes))
      if (parent.nodeType === 1 || node.nodeType !== 3)
        parent.insertBefore(this.dom.importNode(node, true), next);
  }

  /** A marker keeps several insertions at one place in the order of the calls. */
  #insertInOrder(ends, node, parent, next, source) {
    if (!ends.has(node)) {
      ends.set(node, parent.insertBefore(this.dom.createComment(''), next));
      this.#gone.set(ends.get(node), '');
    }
    this.#insert(parent, ends.get(node), source);
  }

  append = (node, source) => this.#insert(node, null, source);
  before = (node, source) => this.#insert(node.parentNode, node, source);
  prepend = (node, source) =>
    this.#insertInOrder(this.#ends.prepend, node, node, node.firstChild, source);
  after = (node, source) =>
    this.#insertInOrder(this.#ends.after, node, node.parentNode, node.nextSibling, source);
  replaceWith = (node, source) => this.#gone.set(node, source);
  rename = (node, newName) => this.#names.set(node, newName);
  nameOf = (node) => this.#names.get(node) ?? node.nodeName;

  remove(node) {
    if (node.nodeType === 2) node.ownerElement.removeAttributeNode(node);
    else this.#gone.set(node, '');
  }

  setValue(node, value) {
    const hasElements = selectInDom('*', node).length > 0;
    if (hasElements || value === '' || node.textContent !== value) node.textContent = value;
  }

  setAttribute(element, attributeName, value) {
    let attribute = Array.from(element.attributes).find(
      (each) => this.nameOf(each) === attributeName,
    );
    if (!attribute) {
      attribute = this.dom.createAttributeNS('', `new${this.#names.size}`);
      element.setAttributeNode(attribute);
      this.rename(attribute, attributeName);
    }
    attribute.textContent = value;
  }

  finish() {
    for (const [node, source] of this.#gone) {
      const { parentNode, nextSibling } = node;
      parentNode.removeChild(node);
      this.#insert(parentNode, nextSibling, source);
    }
    return contentOf(this.dom, false, this.nameOf);
  }
}

/** The lines that an edit has no reason to touch: all but those of its node, or of its element's tags. */
function untouchedLines(xml, made) {
  const bytes = Buffer.from(xml);
  const ranges = made.flatMap(([method, node]) => {
    const { rows } = XmlNode.indexOf(node);
    const row = XmlNode.rowOf(node.ownerElement ?? node);
    const [start, stop] = [rows.markupStart(row), rows.markupStop(row)];
    const isWhole =
      node.nodeType !== 2 && (node.nodeType !== 1 || /setValue|remove|replace/.test(method));
    if (isWhole) return [[start, stop]];
    return [
      [start, bytes.indexOf('>', rows.attributesStop(row))],
      [bytes.lastIndexOf('<', stop - 1), stop],
    ];
  });
  let start = 0;
  return xml.split(/(?<=\n)/).filter((line) => {
    const [from, to] = [start, (start += Buffer.byteLength(line))];
    return ranges.every(([first, last]) => last < from || first >= to);
  });
}

it('gives what xmldom gives for any edits, and keeps all other lines as they are', () => {
  fc.assert(
    fc.property(oneof(indentedXml, indentedXml, plainXml), nodeEdits, (xml, edits) => {
      const doc = parseXml(xml);
      const oracle = new DomEdits(parseDom(String(doc)));
      const [nodes, domNodes] = [select(NODES, doc), selectInDom(NODES, oracle.dom)];
      const edit = editXml(doc);
      const made = [];
      for (const [method, number, ...args] of edits) {
        const at = number % nodes.length;
        if (!attempt(edit, method, nodes[at], ...args)) continue;
        oracle[method](domNodes[at], ...args);
        made.push([method, nodes[at]]);
      }
      const result = String(edit);
      parseXml(edit.toBytes(), { strict: true });
      expect(contentOf(parseDom(result))).toEqual(oracle.finish());

      if (made.length === 0) expect(result).toBe(xml);
      let found = 0;
      for (const line of untouchedLines(xml, made)) {
        found = result.indexOf(line, found);
        expect(found).not.toBe(-1);
        found += line.length;
      }
    }),
    runs(500),
  );
});

it('refuses at the call or not at all, with entities and defaults too', () => {
  fc.assert(
    fc.property(anyXml, nodeEdits, (xml, edits) => {
      const doc = parseXml(xml);
      const nodes = select('//node() | //@*', doc);
      const [edit, without] = [editXml(doc), editXml(doc)];
      for (const [method, number, ...args] of edits) {
        const node = nodes[number % nodes.length];
        if (attempt(edit, method, node, ...args)) without[method](node, ...args);
      }
      parseXml(edit.toBytes(), { strict: true });
      expect(String(edit)).toBe(String(without));
    }),
    runs(300),
  );
});

const value = anyOf('1', '2', '');
const step = fc.record({
  name: anyOf('a', 'b'),
  keys: array(tuple(anyOf('@k', '@j', 'b'), value), { maxLength: 2 }),
  other: oneof(
    { weight: 4, arbitrary: anyOf('') },
    anyOf('[1]', '[2]', '[last()]', '[@k > 1]', '[b]', '[. = 1]', '[not(a/@k)]'),
  ),
});
const puts = array(
  tuple(
    array(step, { minLength: 1, maxLength: 3 }),
    anyOf('', '', 'k', 'j'),
    option(value, { nil: undefined }),
  ),
  { minLength: 1, maxLength: 10 },
);

const textOfStep = ({ name, keys, other }) =>
  name + keys.map(([key, wanted]) => `[${key} = "${wanted}"]`).join('') + other;

function putInDom(dom, steps, attribute, newText) {
  let elements = [dom.documentElement];
  for (const each of steps) {
    elements = elements.flatMap((parent) => {
      const found = selectInDom(textOfStep(each), parent);
      if (found.length > 0) return found;
      expect(each.other).toBe('');
      const element = parent.appendChild(dom.createElement(each.name));
      for (const [key, wanted] of each.keys) {
        if (key[0] === '@') element.setAttribute(key.slice(1), wanted);
        else if (selectInDom(`${key}[. = "${wanted}"]`, element).length === 0)
          element.appendChild(dom.createElement(key)).textContent = wanted;
      }
      return element;
    });
  }
  for (const element of elements) {
    if (attribute)
      element.setAttribute(attribute, newText ?? element.getAttribute(attribute) ?? '');
    else if (newText !== undefined) new DomEdits(dom).setValue(element, newText);
  }
}

it('gives what xmldom gives for any puts, each of which sees the last', () => {
  fc.assert(
    fc.property(indentedXml, puts, (indented, calls) => {
      // On one line, since a predicate such as `. = 1` sees the white space that layout adds.
      const xml = indented.replace(/>\s+</g, '><').replace(/\s+/g, ' ');
      const dom = parseDom(xml);
      const edit = editXml(parseXml(xml));
      for (const [steps, attribute, newText] of calls) {
        const path = ['/r', ...steps.map(textOfStep), ...(attribute ? [`@${attribute}`] : [])].join(
          '/',
        );
        if (attempt(edit, 'put', path, newText)) putInDom(dom, steps, attribute, newText);
      }
      expect(contentOf(parseDom(String(edit)))).toEqual(contentOf(dom));
    }),
    runs(400),
  );
});
