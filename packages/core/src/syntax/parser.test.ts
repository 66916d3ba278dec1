import {
  AndExpr,
  Constant,
  FunctionCall,
  LocationPath,
  OrExpr,
  parseExpression,
  Pattern,
  UnionExpr,
  VariableReference,
  XPathLimitError,
  XPathSyntaxError,
} from '../index.js';

function errorOf(text, options?) {
  try {
    parseExpression(text, options);
  } catch (error) {
    return error;
  }
  throw new Error(`${text} parses`);
}

describe('getText', () => {
  it.each([
    ['child::a/attribute::b', 'a/@b'],
    ['/descendant-or-self::node()/self::node()/parent::node()', '//./..'],
    ['descendant-or-self::node()/a', 'descendant-or-self::node()/a'],
    ['a//descendant-or-self::node()/b', 'a//descendant-or-self::node()/b'],
    ['(1+2)*3', '(1 + 2) * 3'],
    ['1-(2-3)', '1 - (2 - 3)'],
    ['(/)*2', '(/) * 2'],
    ['-a|b', '-a | b'],
    ['(-a)|b', '(-a) | b'],
    ['(a|b)[1]/c', '(a | b)[1]/c'],
    ['div div div', 'div div div'],
    ['"it\'s"', '"it\'s"'],
    ['0.00000001', '0.00000001'],
    ['$p:v[1]', '$p:v[1]'],
  ])('writes %s as %s', (text, written) => {
    expect(parseExpression(text).getText()).toBe(written);
  });
});

describe('the tree', () => {
  it.each([
    ['a or b or (c or d)', OrExpr],
    ['a and b and c and d', AndExpr],
    ['a | (b | c) | d', UnionExpr],
  ])('keeps %s as a flat list', (text, Class) => {
    const expr = parseExpression(text);
    expect(expr).toBeInstanceOf(Class);
    expect(expr.getChildren()).toHaveLength(4);
  });

  it.each([
    ['1', Constant],
    ['f()', FunctionCall],
    ['$v', VariableReference],
    ['a/b', LocationPath],
    ['a/b', Pattern],
    ['a|b', Pattern],
  ])('gives %s its class', (text, Class) => {
    expect(parseExpression(text)).toBeInstanceOf(Class);
  });

  it("calls the visitor's method for its class", () => {
    const visitor = {
      visitOr: (expr) => expr.operands.map((operand) => operand.accept(visitor)),
      visitConstant: (expr) => expr.value,
    };
    expect(parseExpression('1 or "x"').accept(visitor)).toEqual([1, 'x']);
  });

  it('clones deeply', () => {
    const expr = parseExpression('a[1]');
    expect(expr.clone()).toEqual(expr);
    expect(expr.clone().getChildren()[0]).not.toBe(expr.getChildren()[0]);
  });

  it.each([
    ['v', true],
    ['p:w', true],
    ['w', false],
    ['a', false],
  ])('knows whether it references $%s', (name, expected) => {
    expect(parseExpression('a[f(-$v)]/b[. = $p:w]').references(name)).toBe(expected);
  });

  it('gives the alternatives of a pattern, with their priorities', () => {
    const pattern = parseExpression(
      'a | @p:b | p:* | * | text() | processing-instruction("t") | a/b | a[1] | / | id("x")',
    );
    expect(pattern.getAlternatives().map((path) => path.getPriority())).toEqual([
      0, 0, -0.25, -0.5, -0.5, 0, 0.5, 0.5, 0.5, 0.5,
    ]);
  });
});

describe('a syntax error', () => {
  it('says what, and where', () => {
    const error = errorOf("//item[@id = 'a'");
    expect(error).toBeInstanceOf(XPathSyntaxError);
    expect(error).toMatchObject({ code: 'SYNTAX_ERROR', position: 16, expected: '"]"' });
    expect(error.message).toBe(
      `expected "]" but the expression ends\n  //item[@id = 'a'\n                  ^`,
    );
  });

  it('shows only the surroundings of a fault in a long expression', () => {
    expect(errorOf(`${'a or '.repeat(999)}]`).message.length).toBeLessThan(200);
  });

  it.each([
    ['//*:a', 'extendedSyntax'],
    ['//a/string()', 'extendedSyntax'],
    ['?a', 'allowCreate'],
    ['create-or-select::a', 'allowCreate'],
    ['for $a in b return c', 'XPath 2'],
    ['if (a) then b else c', 'XPath 2'],
    ['a eq 1', 'XPath 2'],
    ['a except b', 'XPath 2'],
    ['a/(b|c)', 'XPath 2'],
    ['a == 1', 'single ='],
    ['a && b', '"and"'],
    ['a || b', '"or"'],
    ['#main', 'CSS'],
    ['.card', 'CSS'],
    ['div p', 'CSS'],
    ['a[href^="x"]', 'CSS'],
    ['a[href*="x"]', 'CSS'],
    ['a[. = “x”]', 'straight quotes'],
  ])('recognises the habit in %s', (text, hint) => {
    expect(errorOf(text).hint).toContain(hint);
  });
});

describe('limits', () => {
  it.each([
    ['parentheses', `${'('.repeat(1e5)}1${')'.repeat(1e5)}`],
    ['predicates', 'a['.repeat(1e5)],
    ['calls', 'f('.repeat(1e5)],
    ['minus signs', `${'-'.repeat(1e5)}1`],
    ['characters', 'a'.repeat(1e6 + 1)],
  ])('refuses too many %s', (_what, text) => {
    expect(errorOf(text)).toBeInstanceOf(XPathLimitError);
  });

  it('names an expression that is no string', () => {
    expect(errorOf(undefined).message).toBe('the expression must be a string, not undefined');
  });
});
