import { BaseXPath, createNavigator } from '../index.js';

const navigator = createNavigator({
  name: (node) => node.tag,
  children: (node) => node.content,
  attributes: (node) => node.props,
});

describe('work is linear', () => {
  // Counts the navigator's reads, which unlike time is the same on every machine.
  function reads(text, size) {
    let count = 0;
    const item = (tag, i) => ({
      get tag() {
        return (count++, tag);
      },
      get content() {
        return (count++, []);
      },
      get props() {
        return (count++, { k: i });
      },
    });
    const content = ['a', 'b'].flatMap((tag) =>
      Array.from({ length: size }, (_, i) => item(tag, i)),
    );
    new BaseXPath(text, navigator).evaluate({ tag: 'r', content });
    return count;
  }

  it.each([
    '//a[@k = //b/@k]',
    '//a[//b/@k < @k]',
    '//a[@k != //b/@k]',
    '//a[number(@k) = //b/@k]',
    '//a[@k = ../b/@k]',
    '//a[count(//b) > @k]',
    '//a/following::b',
    '//b/preceding::a',
    '//a/following-sibling::b',
    '//a[following::c]',
    '//b[preceding::c]',
    '//a[following-sibling::b[@none]]',
    '//a/following-sibling::b[1]',
    '//a[following-sibling::b/@k = "none"]',
    '//a[following::b/c]',
    '//a/@k[count(../preceding-sibling::a) = 5]',
    '//a/@k[. = ../preceding-sibling::a/@k]',
    '//a[following-sibling::a[last()]]',
    '//b[preceding-sibling::b[last() - 1]/@k = 1]',
    '//a/following::b[last()]',
    '//b/preceding::a[last()]',
    '//a/following-sibling::b[position() > 1]',
    '//b/preceding-sibling::a[position() < last()][@k]',
    '//a/following::b[position() >= 3]',
    '//a[following-sibling::b[position() > 1]]',
    '//a[count(following-sibling::b[position() > 1]) = 5]',
    '//a[@k = ancestor::r/b/@k]',
    '//@k[count(../../b) > 1]',
    '//b[not(@k = preceding::*/@k)]',
    '//a[following-sibling::b/@k = string(@k)]',
    '//a[not(@k < following::*/@k)]',
    '//b[count(preceding-sibling::a) = 5]',
    '//a[count(following::*[@k > 5]) mod 2 = 0]',
    '//a/following-sibling::b[position() > 1 and position() < 4]',
    '//a/following-sibling::a[4 > position()]',
    '//a/preceding-sibling::a[not(position() > 2)]',
    '//a/following::a[position() > 1][1]',
    '//a/following::a[position() = 1 or position() = 3]',
    '//a/preceding::a[position() < 3 and @k > 1]',
    '//a/following-sibling::b[position() > last() - 3][2]',
    '//a[count(following::b[position() > 1][position() < last()]) = 5]',
    '//a[.. = "x"]',
    '//a[string-length(ancestor::r) > 1]',
    '//a[ancestor::r = "x"]',
    '//a[. != ..]',
    '//a[@k != following::b/@k]',
    '//a[contains(.., @k)]',
    '//a[ancestor::*[c]]',
    '//a/parent::*[count(b) = 5]',
  ])('in %s', (text) => {
    expect(reads(text, 2000) / reads(text, 200)).toBeLessThan(12);
  });
});
