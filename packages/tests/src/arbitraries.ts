// Random documents and well-typed expressions over them.
import fc from 'fast-check';

export const NAMESPACES = { p: 'urn:p' };

const { constantFrom: anyOf, oneof, tuple, array } = fc;

/** Fills a template's holes from arbitraries. */
function text(strings, ...parts) {
  return tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
}

const joined = (item, maxLength, separator = '', minLength = 0) =>
  array(item, { minLength, maxLength }).map((items) => items.join(separator));

const value = anyOf('1', '2', '3', ' 2 ', '10', 'x', 'y z');

function element(depth) {
  const leaf = oneof({ weight: 4, arbitrary: value }, anyOf('<!--c-->', '<?t d?>'));
  const content = depth
    ? joined(oneof({ weight: 3, arbitrary: element(depth - 1) }, leaf), 4, '', depth > 2 ? 2 : 0)
    : joined(leaf, 1);
  const attributes = fc.dictionary(anyOf('k', 'n', 'p:k'), value, { maxKeys: 2 });
  return tuple(anyOf('a', 'a', 'b', 'b', 'c', 'p:a'), attributes, content).map(
    ([name, pairs, inside]) =>
      `<${name}${Object.entries(pairs)
        .map(([key, item]) => ` ${key}="${item}"`)
        .join('')}>${inside}</${name}>`,
  );
}

export const documents = text`<r xmlns:p="urn:p">${element(3)}${element(3)}${element(1)}</r>`;

/** The same in HTML's spelling: names in any case, and attributes that differ only by it. */
export const pages = documents.map((xml) =>
  xml
    .replaceAll('<?t d?>', '')
    .replace(/(<\/?)b\b/g, '$1B')
    .replaceAll(' n=', ' K='),
);

const TREE_AXES = [
  '',
  '',
  '',
  '',
  'self::',
  'parent::',
  'descendant::',
  'descendant-or-self::',
  'ancestor::',
  'ancestor-or-self::',
  'following-sibling::',
  'preceding-sibling::',
  'following::',
  'preceding::',
];

/**
 * Expressions of any type. With `portable`, they avoid what libxml2 gets wrong: axes that start at
 * an attribute or namespace node, and numbers written as strings. With `extended`, they also use the
 * variables `$here`, `$there`, `$s` and `$n`, the functions `same` and `again`, and function steps.
 */
export function expressions({ portable = false, extended = false } = {}) {
  const ifExtended = (...items) => (extended ? items : []);
  const level = (depth) => {
    const inner = depth ? level(depth - 1) : undefined;
    const position = anyOf(
      '1',
      '1',
      '2',
      'last()',
      'last() - 1',
      'position() = 2',
      'position() < 3',
      'position() > 1',
      'position() = last()',
      'position() - 1 < 2',
      'last() - position() < 2',
      '-(last() - position()) > -2',
      'position() mod 2 = 0',
    );
    const simple = anyOf(
      '@k',
      '@k = "1"',
      '@n = 2',
      '. = "x"',
      'b = "1"',
      'a/@k = "2"',
      'local-name() = "a"',
      'not(*)',
      '@n > 1 and @k',
      'following-sibling::*[2]/@k = @k',
      'count(../a) > 1',
      '. = ../../*',
      'count(ancestor::a//b) > count(ancestor::a/*)',
      'following::a/@k = "1"',
      ...ifExtended(
        '@k = $s',
        '$n',
        '. = $there',
        'again("count(*)") > 1',
        'same(a)',
        '@K = 2',
        'self::B',
        '. = /r/a',
      ),
    );
    const predicates = joined(
      text`[${inner ? oneof(position, simple, inner.boolean, inner.nodes, inner.number) : oneof(position, simple)}]`,
      2,
    );
    const few = oneof(fc.constant(''), predicates);
    const attached = text`${portable ? anyOf('@k', '@*', '@p:k') : anyOf('@k', '@*', '@p:k', 'namespace::*', 'attribute::node()')}`;
    const step = oneof(
      {
        weight: 8,
        arbitrary: text`${anyOf(...TREE_AXES)}${anyOf('a', 'a', 'b', '*', '*', 'p:a', 'node()', 'text()')}${few}`,
      },
      anyOf('.', '..'),
      ...ifExtended(
        anyOf('same(.)', 'same($there)', 'set:distinct($there)', 'set:distinct(*)', 'again("..")'),
      ),
      ...(portable ? [] : [text`${attached}${few}`]),
    );
    const steps = text`${step}${joined(text`${anyOf('/', '/', '//')}${step}`, 2)}`;
    const starts = [
      '',
      '',
      '//',
      '//',
      '/r/',
      './/',
      ...ifExtended('$here/', '$there/', '$there//'),
    ];
    const path = text`${anyOf(...starts)}${steps}`;
    const treeNodes = oneof(
      { weight: 5, arbitrary: path },
      text`${path} | ${path}`,
      text`(${path})${predicates}`,
      text`(${path} | ${path})${few}/${step}`,
    );
    const nodes = oneof({ weight: 4, arbitrary: treeNodes }, text`${path}/${attached}`);
    const string = oneof(
      text`"${value}"`,
      text`${anyOf('string', 'name', 'local-name', 'normalize-space')}(${nodes})`,
      text`concat(${nodes}, "1")`,
      text`substring(${nodes}, 2)`,
    );
    const number = oneof(
      anyOf('0', '1', '2', '10'),
      text`${anyOf('count', 'count', 'sum', 'number', 'string-length')}(${nodes})`,
      text`count(${nodes}) ${anyOf('+', '-', '*', 'mod')} 2`,
    );
    const operand = oneof(
      { weight: 3, arbitrary: nodes },
      string,
      number,
      anyOf('true()', 'false()'),
    );
    const boolean = oneof(
      {
        weight: 4,
        arbitrary: text`${operand} ${anyOf('=', '=', '!=', '<', '<=', '>', '>=')} ${operand}`,
      },
      text`not(${nodes})`,
      text`boolean(${nodes}) ${anyOf('and', 'or')} ${nodes}`,
      text`contains(${nodes}, ${string})`,
    );
    return { nodes, string, number, boolean };
  };
  const { nodes, string, number, boolean } = level(2);
  // Plain evaluation takes exponential time on long, nested ones.
  return oneof({ weight: 5, arbitrary: nodes }, string, number, boolean).filter(
    (expression) => expression.length < 160,
  );
}

/** Seeded settings. `FUZZ=n` multiplies the runs and picks another seed, for a longer hunt. */
export function runs(count) {
  const factor = Number(process.env.FUZZ ?? 1);
  return { seed: factor, numRuns: count * factor };
}
