import { needsOption, UnresolvableError, type Details } from '../../errors.js';
import { nearestName } from '../../model/values/strings.js';

const NEEDS_EXTRA_FUNCTIONS: Details = {
  advice: { option: 'functions', value: 'extraFunctions' },
  remedy: 'pass { functions: extraFunctions }',
};

/** Names that people bring from elsewhere, with what to say of each. */
const KNOWN_ELSEWHERE: readonly (readonly [RegExp, remark: string, details?: Details])[] = [
  [
    /^(matches|replace|string-join|data|min|max|avg|abs|exists|empty|current|has-class|if|coalesce|compare|serialize)$/,
    ' in XPath 1.0',
    NEEDS_EXTRA_FUNCTIONS,
  ],
  [/^set-value$/, ' in XPath 1.0', needsOption('allowCreate')],
  [
    /^distinct-values$/,
    '; that is XPath 2',
    {
      advice: { option: 'distinct' },
      remedy: 'use set:distinct() of extraFunctions, or the option distinct',
    },
  ],
  [/^tokenize$/, '; that is XPath 2'],
  [/:(nth|not|has)\b/, '; pseudo-classes are CSS, so use a predicate'],
];

/** The error for a function that does not exist, naming the nearest of those that do. */
export function unknownFunction(
  prefix: string | null,
  localName: string,
  known: string[] = [],
): UnresolvableError {
  const name = prefix ? `${prefix}:${localName}` : localName;
  const error = (remark: string, details?: Details): UnresolvableError =>
    new UnresolvableError('UNKNOWN_FUNCTION', `there is no function ${name}()${remark}`, details);
  const row = KNOWN_ELSEWHERE.find(([pattern]) => pattern.test(name));
  if (row) return error(row[1], row[2]);
  const nearest = nearestName(name, known);
  if (nearest) return error(`; did you mean ${nearest}()?`);
  return error('', {
    advice: { option: 'functions', value: name },
    remedy: `pass { functions: { '${name}': … } }`,
  });
}
