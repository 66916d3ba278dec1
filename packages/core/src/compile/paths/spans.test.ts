import fc from 'fast-check';
import { BaseXPath, createNavigator, indexDocument } from '../../index.js';

const navigator = createNavigator({
  name: (node) => node.tag,
  children: (node) => node.content,
  attributes: (node) => ({ id: node.id, k: node.id % 3 }),
});

let lastId = 0;
const element = (tag, ...content) => ({ tag, content, id: ++lastId });
const row = (count) => Array.from({ length: count }, (_, i) => element(i % 5 ? 'a' : 'b'));
const root = element(
  'r',
  ...row(4),
  element('a', ...row(3), element('a', ...row(2)), ...row(2)),
  ...row(24),
);
const index = indexDocument(root, navigator);

const { constantFrom: anyOf, oneof, tuple, array } = fc;
const limit = anyOf(
  ...'-1,0,1,1,2,3,2.5,18,"2","x",$n,$s,1 div 0,0 div 0,last(),last(),last() - 2,last() div 2'.split(
    ',',
  ),
);
const bound = tuple(anyOf('=', '!=', '<', '<=', '>', '>', '>='), limit, fc.boolean()).map(
  ([operator, to, isMirrored]) =>
    isMirrored ? `${to} ${operator} position()` : `position() ${operator} ${to}`,
);
const term = oneof(bound, bound, bound, anyOf('@k = 1', 'position() mod 2 = 1'));
const joined = (word) =>
  array(term, { minLength: 2, maxLength: 3 }).map((terms) => terms.join(word));
const predicate = oneof(limit, term, term, joined(' and '), joined(' or '));
const predicates = array(predicate, { minLength: 1, maxLength: 3 }).map(
  (all) => `[${all.join('][')}]`,
);
const axis = anyOf(
  ...'child descendant ancestor following preceding following-sibling preceding-sibling'.split(' '),
);
const paths = tuple(axis, predicates).chain(([along, filter]) =>
  anyOf(
    `//*/${along}::a${filter}`,
    `//b/${along}::*${filter}`,
    `//*[${along}::a${filter}]`,
    `//*[count(${along}::a${filter}) mod 3 = 1]`,
    `(//b/${along}::a)${filter}`,
    `//a${filter}`,
  ),
);

it('keeps by ranges just the nodes that the plain path keeps', () => {
  const variables = { n: 2, s: '3' };
  fc.assert(
    fc.property(paths, (path) => {
      const idsOf = (context, optimize) =>
        new BaseXPath(path, navigator, { variables, optimize })
          .selectNodes(context)
          .map(({ id }) => id);
      const plain = idsOf(root, false);
      expect([idsOf(root, true), idsOf(index, true)]).toEqual([plain, plain]);
    }),
    { seed: 1, numRuns: 600 * Number(process.env.FUZZ ?? 1) },
  );
});
