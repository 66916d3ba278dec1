import type { Advice, BaseXPath, Context, Explanation } from '@anyxpath/core';
import { explainWith } from '@anyxpath/core/internal';
import { remedyFor } from '../output/messages.js';

function sentenceFor(advice: Advice): string {
  const remedy = remedyFor(advice);
  return remedy ? `${remedy[0].toUpperCase()}${remedy.slice(1)}.` : '';
}

/** The library's `explain`, with hints that name the command's options. */
export function explain(xpath: BaseXPath<unknown>, context: Context): Explanation {
  return explainWith(xpath, context, sentenceFor);
}
