// Random XML that uses all of the syntax, and random damage to it.
import fc from 'fast-check';

const { constantFrom: anyOf, array, oneof, tuple } = fc;
const joined = (item, maxLength) => array(item, { maxLength }).map((items) => items.join(''));

const SUBSET = `<!DOCTYPE r [
  <!ELEMENT r (#PCDATA|a)*><!ELEMENT b ((a,b?)|c+)>
  <!ATTLIST b d CDATA "by default" t NMTOKENS #IMPLIED e (x|y) 'x'>
  <!ENTITY plain "é &amp; co"><!ENTITY spaced 'a&#10;&plain;'>
  <!ENTITY markup "<c k='&plain;'>in</c>out"><!--c--><?t d?>
]>`;

function element(depth, references) {
  const characters = anyOf(
    'x',
    'y z',
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\t',
    'é',
    '日本',
    '𝒳',
    '>',
    ']',
    '&amp;',
    '&lt;',
    '&#10;',
    '&#x1F600;',
    ...references,
  );
  const leaf = oneof(
    { weight: 5, arbitrary: characters.filter((text) => text !== '>') },
    anyOf(
      '<!--c-->',
      '<!-- é\r\n-->',
      '<?t d?>',
      '<?t?>',
      '<![CDATA[<&]]>',
      '<![CDATA[\r\n]]]>',
      '<![CDATA[]]>',
      '"',
      ...(references.length ? ['&markup;'] : []),
    ),
  );
  const attributes = fc.uniqueArray(
    tuple(
      anyOf('k', 't', 'p:k', 'é', 'xml:lang'),
      anyOf('=', ' = '),
      anyOf('"', "'"),
      joined(characters, 3),
    ),
    { maxLength: 3, selector: ([name]) => name },
  );
  return tuple(
    anyOf('a', 'a', 'b', 'c', 'p:a', 'größe', 'a-long.element_name'),
    anyOf('', '', '', ' xmlns="urn:d"', ' xmlns=""', ' xmlns:p="urn:q"'),
    attributes,
    anyOf('', '', ' ', '\n'),
    joined(depth ? oneof(element(depth - 1, references), leaf) : leaf, 4),
  ).map(([name, declaration, pairs, space, content]) => {
    const tag = `<${name}${pairs.map(([key, equals, quote, value]) => ` ${key}${equals}${quote}${value}${quote}`).join('')}${declaration}${space}`;
    return content ? `${tag}>${content}</${name}${space}>` : `${tag}/>`;
  });
}

const document = (doctype, references) =>
  tuple(
    anyOf('', '<?xml version="1.0" encoding="UTF-8"?>\n', '<!--c-->\r\n'),
    joined(element(2, references), 3),
    anyOf('', '\n', '<?t d?>'),
  ).map(
    ([before, content, after]) => `${before}${doctype}<r xmlns:p="urn:p">${content}</r>${after}`,
  );

/** Well-formed documents without a DTD. */
export const plainXml = document('', []);

/** Well-formed documents. */
export const anyXml = oneof(plainXml, document(SUBSET, ['&plain;', '&spaced;']));

const elementName = anyOf('a', 'b', 'p:a', 'q:a');
const attributeName = anyOf('k', 'l', 'a', 'p:k', 'q:k', 'xmlns', 'xmlns:p', 'xmlns:q');

const attributeList = tuple(
  elementName,
  attributeName,
  anyOf('CDATA', 'ID', 'NMTOKENS', '(u|v)'),
  anyOf('#IMPLIED', '#REQUIRED', '"u"', '#FIXED "v"'),
).map((parts) => `<!ATTLIST ${parts.join(' ')}>`);

function record(depth) {
  const attributes = fc.uniqueArray(
    tuple(attributeName, anyOf('u', 'u', 'v', 'v', 'u v', ' u  v', 'v ', '&#32;u', '')),
    { maxLength: 3, selector: ([name]) => name },
  );
  const leaf = anyOf('x', '\n', '&e;', '&m;', '&none;', '<![CDATA[y]]>', '<!--c-->', '<?t?>');
  const content = joined(depth ? oneof(record(depth - 1), leaf) : leaf, 3);
  return tuple(elementName, attributes, content).map(([name, pairs, inner]) => {
    const tag = `<${name}${pairs.map(([key, value]) => ` ${key}="${value}"`).join('')}`;
    return inner ? `${tag}>${inner}</${name}>` : `${tag}/>`;
  });
}

/** Records that repeat a few names, under random attribute lists and declarations. Some break the rules of namespaces. */
export const recordsXml = tuple(joined(attributeList, 4), joined(record(2), 4)).map(
  ([lists, records]) =>
    `<!DOCTYPE r [${lists}<!ENTITY e "]]"><!ENTITY m "<a k='1'/>z"><!ENTITY none "">]>` +
    `<r xmlns:p="u" xmlns:q="v">${records}${records}</r>`,
);

const byte = oneof(
  { weight: 4, arbitrary: anyOf(...Buffer.from('<>&;"\'/=!?[]-#: \nxa%')) },
  fc.nat(255),
);

/** The bytes of documents, with a few inserted, replaced or removed, or cut off. */
export const damaged = (documents) =>
  tuple(
    documents,
    array(
      tuple(fc.noBias(fc.nat()), anyOf(0, 1, 1, 1, 3, Infinity), array(byte, { maxLength: 2 })),
      {
        minLength: 1,
        maxLength: 2,
      },
    ),
  ).map(([xml, changes]) => {
    const bytes = [...Buffer.from(xml)];
    for (const [at, removed, inserted] of changes)
      bytes.splice(at % (bytes.length + 1), removed, ...inserted);
    return Buffer.from(bytes);
  });

/** Documents that are nearly well-formed. */
export const damagedXml = damaged(anyXml);

/** Cuts bytes or text into chunks of the given lengths, over and over. */
export function* chunksOf(source, lengths) {
  for (let at = 0, i = 0; at < source.length; i++)
    yield source.slice(at, (at += lengths[i % lengths.length]));
}
