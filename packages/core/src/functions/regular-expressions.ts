import { FunctionCallError } from '../errors.js';
import { checkStringLength, MAX_STRING_LENGTH } from '../model/values/string-limit.js';

const SPECIAL_CHARACTER = /[\\^$.*+?()[\]{}|]/g;

/** What V8's record of one match costs while it replaces, counted in characters. */
const MATCH_COST = 16;

/** The flag `x` drops XML's white space, but not where it is escaped or inside a class. */
function withoutSpaces(pattern: string): string {
  let isInClass = false;
  return pattern.replace(/\\.|[[\] \t\r\n]/g, (token) => {
    if (token === '[' || token === ']') isInClass = token === '[';
    return isInClass ? token : token.replace(/^\s/, '');
  });
}

/** Compiles a JavaScript pattern under the flags of XPath 3: `i`, `m`, `s`, `x` and `q`. */
function compilePattern(pattern: string, flags: string, extra = ''): RegExp {
  checkStringLength(pattern.length * MATCH_COST);
  try {
    if (/[^imsxq]/.test(flags)) throw new SyntaxError(`the flags "${flags}" are not among imsxq`);
    let source = pattern;
    if (flags.includes('q')) source = pattern.replace(SPECIAL_CHARACTER, '\\$&');
    else if (flags.includes('x')) source = withoutSpaces(pattern);
    const native = ['i', 'm', 's'].filter((flag) => flags.includes(flag)).join('') + extra;
    try {
      return new RegExp(source, `${native}u`);
    } catch {
      // Unicode mode forbids needless escapes such as `\-`, which people write all the time.
      return new RegExp(source, native);
    }
  } catch (cause) {
    throw new FunctionCallError('BAD_PATTERN', (cause as Error).message, { cause });
  }
}

/** XPath 3's `matches()`. */
export function matchesPattern(text: string, pattern: string, flags = ''): boolean {
  return compilePattern(pattern, flags).test(text);
}

/** Throws, before any of it is built, if replacing could add more than the limit on strings. */
function checkGrowth(text: string, pattern: RegExp, replacement: string): void {
  let references = 0;
  for (let at = replacement.indexOf('$'); at >= 0; at = replacement.indexOf('$', at + 1))
    references++;
  const growthOfOne = (copied: number): number =>
    MATCH_COST + replacement.length + references * copied;
  if ((text.length + 1) * growthOfOne(text.length) <= MAX_STRING_LENGTH) return;
  const copiesContext = /\$[`']/.test(replacement);
  let growth = 0;
  for (const groups of pattern.global ? text.matchAll(pattern) : [pattern.exec(text)]) {
    if (!groups) return;
    const longest = groups.reduce((length, group) => Math.max(length, group?.length ?? 0), 0);
    growth += growthOfOne(copiesContext ? text.length : longest);
    checkStringLength(growth);
  }
}

function replaceMatches(
  text: string,
  compiled: RegExp,
  replacement: string,
  flags: string,
): string {
  checkGrowth(text, compiled, replacement);
  return flags.includes('q')
    ? text.replace(compiled, () => replacement)
    : text.replace(compiled, replacement);
}

/** XPath 3's `replace()`, with JavaScript's notation for the replacement. */
export function replacePattern(
  text: string,
  pattern: string,
  replacement: string,
  flags = '',
): string {
  return replaceMatches(text, compilePattern(pattern, flags, 'g'), replacement, flags);
}

/** EXSLT's `test()`, which allows the flag `g` and has no use for it. */
export function exsltTest(text: string, pattern: string, flags = ''): boolean {
  return matchesPattern(text, pattern, flags.replaceAll('g', ''));
}

/** EXSLT's `replace()`. Its flags come before the replacement, and without `g` it replaces one match. */
export function exsltReplace(
  text: string,
  pattern: string,
  flags: string,
  replacement: string,
): string {
  const compiled = compilePattern(
    pattern,
    flags.replaceAll('g', ''),
    flags.includes('g') ? 'g' : '',
  );
  return replaceMatches(text, compiled, replacement, flags);
}
