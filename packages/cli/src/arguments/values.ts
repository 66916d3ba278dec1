// The parsers of options' values.
import { readFileSync } from 'node:fs';
import { LocationPath, parseExpression, XPathSyntaxError, type Expr } from '@anyxpath/core';
import { qualifiedName } from '@anyxpath/core/internal';
import type { Pair } from '@anyxpath/documents/bindings';
import { writeJson } from '@anyxpath/documents/json/write-json';
import { readJson } from '@anyxpath/documents/read-json';
import { findEncoding } from '@anyxpath/reader/encoding/detect';
import { InvalidArgumentError } from 'commander';
import { describeError } from '../output/messages.js';

function withPair(earlier: readonly Pair[], name: string, value: string): Pair[] {
  if (earlier.some(([other]) => other === name))
    throw new InvalidArgumentError(`"${name}" is given twice.`);
  return [...earlier, [name, value]];
}

/** One more `name=value`. */
export function pair(text: string, earlier: readonly Pair[] = []): Pair[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as name=value.');
  return withPair(earlier, text.slice(0, at), text.slice(at + 1));
}

function tryParse(text: string): Expr | undefined {
  try {
    return parseExpression(text, { extendedSyntax: true });
  } catch (error) {
    if (error instanceof XPathSyntaxError) return undefined;
    throw error;
  }
}

/** The last name on a path, as `id` in `author/@id` and `title` in `title/text()`. */
function lastNameOf(expr: Expr | undefined): string | undefined {
  if (!(expr instanceof LocationPath)) return undefined;
  const step = expr.steps.findLast((each) => each.axis && each.test.type !== 'text');
  if (!step?.axis || step.test.type !== 'name' || step.test.localName === '*') return undefined;
  return step.test.prefix === '*' ? step.test.localName : qualifiedName(step.test);
}

/** One more `name=expression`, or an expression that names itself. The `=` of `a[@k="v"]` ends no name. */
export function field(text: string, earlier: readonly Pair[] = []): Pair[] {
  const at = text.indexOf('=');
  const whole = tryParse(text);
  const isNamed = at >= 0 && (!whole || tryParse(text.slice(at + 1)));
  return isNamed ? pair(text, earlier) : withPair(earlier, lastNameOf(whole) ?? text, text);
}

/** One more glob. */
export function glob(text: string, earlier: readonly string[] = []): string[] {
  if (text === '') throw new InvalidArgumentError('It must not be empty.');
  if (/^!(?!\()/.test(text))
    throw new InvalidArgumentError('A glob cannot start with "!"; --exclude leaves files out.');
  return [...earlier, text];
}

/** A number above 0. */
export function positive(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < Infinity))
    throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

/** The label of an encoding. */
export function encoding(label: string): string {
  if (!findEncoding(label))
    throw new InvalidArgumentError('It must be a label of the Encoding standard, such as latin1.');
  return label;
}

/** A template as JSON, or as `@FILE`. */
export function template(text: string): unknown {
  try {
    const data = readJson(text.startsWith('@') ? readFileSync(text.slice(1)) : text);
    // A template's records are plain objects, even where their keys are numbers.
    return JSON.parse([...writeJson(data, false)].join(''));
  } catch (error) {
    throw new InvalidArgumentError(describeError(error));
  }
}
