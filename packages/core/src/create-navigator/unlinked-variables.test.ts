import { BaseXPath, createNavigator } from '../index.js';

describe('createNavigator without parent', () => {
  const navigator = createNavigator({ name: (node) => node.name, children: (node) => node.kids });
  const tree = (name, ...kids) => ({ name, kids });
  const s = tree('s', tree('x'));
  const o = tree('o', s, tree('t'));

  it.each([
    ['count($v//x)', tree('other'), [o, s], 1],
    ['count($v//x)', tree('other'), [s, o], 1],
    ['count($v/*)', s, o, 2],
    ['name($v[last()])', tree('other'), [s, o], 's'],
    ['count(f()//x)', tree('other'), [s, o], 1],
    ['count(f()/*)', s, o, 2],
  ])('answers %s (%#)', (text, context, v, value) => {
    expect(
      new BaseXPath(text, navigator).evaluate(context, {
        variables: { v },
        functions: { f: () => v },
      }),
    ).toBe(value);
  });
});
