// What can be typed at the end of an unfinished expression.
import { endsOperand, partsOf, type Part } from './tokens.js';

/** The place at which a word is being typed. */
export interface Place {
  /** Where the word starts. */
  readonly from: number;
  readonly expects: 'operator' | 'variable' | 'operand' | 'step' | 'node test' | 'attribute';
  /** An expression for all the nodes that a name could select there, if that can be told. */
  readonly candidates?: string;
}

/** The whole expression, or what stands in a pair of brackets. */
interface Level {
  /** An expression for the context nodes; `undefined` if they cannot be told. */
  readonly context: string | undefined;
  /** The parts of the path that is being written. */
  path: Part[];
}

/** The path of a level with an ending, as an expression that can be evaluated at the root. */
function fromRoot({ context, path }: Level, ending = ''): string | undefined {
  const text = [...path.map((part) => part.text), ending].join(' ');
  if (context === '/' || /^[/$]/.test(text)) return text;
  return context === undefined || text.startsWith('(') ? undefined : `(${context})/${text}`;
}

function innermostLevel(parts: readonly Part[]): Level {
  const levels: Level[] = [{ context: '/', path: [] }];
  for (const part of parts) {
    if (')]'.includes(part.text) && levels.length > 1) levels.pop();
    const level = levels.at(-1)!;
    const inner = part.text === '[' ? fromRoot(level) : level.context;
    for (const { path } of levels) path.push(part);
    if ('(['.includes(part.text)) levels.push({ context: inner, path: [] });
    else if (part.role === 'operator' || part.text === ',') level.path = [];
  }
  return levels.at(-1)!;
}

function expectedAfter(parts: readonly Part[]): Place['expects'] {
  const [beforeLast, last] = [parts.at(-2), parts.at(-1)];
  if (last?.text === '$') return 'variable';
  if (endsOperand(last)) return 'operator';
  if (last?.text === '@') return 'attribute';
  if (last?.text === '::') return beforeLast?.text === 'attribute' ? 'attribute' : 'node test';
  return last?.text.startsWith('/') ? 'step' : 'operand';
}

/** The place at the end of a text; nothing inside a literal or a number. */
export function placeAtEnd(text: string): Place | undefined {
  let parts = partsOf(text);
  const last = parts.at(-1);
  const touchesEnd = last !== undefined && last.from + last.text.length === text.length;
  if (touchesEnd && (last.role === 'literal' || last.role === 'number')) return undefined;
  if (touchesEnd && last.role === 'variable') return { from: last.from + 1, expects: 'variable' };
  // A prefix and its colon are two tokens until a local name follows.
  const word = touchesEnd && last.text === ':' ? (parts.at(-2) ?? last) : last;
  const from = touchesEnd && /^[\p{L}_]/u.test(word!.text) ? word!.from : text.length;
  parts = parts.filter((part) => part.from < from);
  return { from, expects: expectedAfter(parts), candidates: fromRoot(innermostLevel(parts), '*') };
}
