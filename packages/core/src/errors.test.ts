import { BaseXPath, createNavigator } from './index.js';

const navigator = createNavigator({ name: () => 'a', children: () => [] });

function errorOf(text, options = {}) {
  try {
    new BaseXPath(text, navigator, options).evaluate({});
  } catch (error) {
    return error;
  }
}

it.each([
  ['*:a', { option: 'extendedSyntax' }],
  ['a/string()', { option: 'extendedSyntax' }],
  ['?a', { option: 'allowCreate' }],
  ['set-value(1)', { option: 'allowCreate' }],
  ['p:a', { option: 'namespaces', value: 'p' }],
  ['$v', { option: 'variables', value: 'v' }],
  ['shout()', { option: 'functions', value: 'shout' }],
  ['max(a)', { option: 'functions', value: 'extraFunctions' }],
  ['distinct-values(a)', { option: 'distinct' }],
])('keeps the advice for %s apart from the fact', (text, advice) => {
  const error = errorOf(text);
  expect(error.advice).toEqual(advice);
  expect(error.fact).not.toMatch(/option|pass/);
  expect(error.message.replace(`${error.fact}; `, '')).toContain(advice.option);
});

it('advises on the time limit', () => {
  const error = errorOf(`a${'|a'.repeat(50_000)}`, { timeoutMs: 0 });
  expect([error.code, error.advice]).toEqual(['TIMEOUT', { option: 'timeoutMs' }]);
});

it.each(['a[', 'coutn(a)', 'tokenize(a)'])(
  'has no advice for %s, which no option mends',
  (text) => {
    const error = errorOf(text);
    expect([error.advice, error.fact]).toEqual([undefined, error.message]);
  },
);
