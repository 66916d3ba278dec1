import type { Context } from '../api/context/context.js';
import { FunctionCallError, needsOption } from '../errors.js';
import { requireNode } from '../model/node-arguments.js';
import { toStringValue, type Value } from '../model/values/conversions.js';
import { checkArity } from './define.js';

function evaluate<N>(context: Context<N>, args: Value<N>[]): Value<N> {
  checkArity('evaluate', args.length, 1);
  return context.evaluateText(toStringValue(args[0], context.getNavigator()));
}

function document<N>(context: Context<N>, args: Value<N>[]): Value<N> {
  checkArity('document', args.length, 1);
  const load = context.getContextSupport().options.documentLoader;
  if (!load) {
    throw new FunctionCallError(
      'NO_DOCUMENT_LOADER',
      'document() is not available',
      needsOption('documentLoader'),
    );
  }
  const [source] = args;
  // As in XSLT, one URI is one tree for the whole of an evaluation.
  const loaded = context.caller
    ? (context.caller.shared.documents ??= new Map())
    : new Map<string, N[]>();
  return (Array.isArray(source) ? source.map((node) => [node]) : [source]).flatMap((value): N[] => {
    const uri = toStringValue(value, context.getNavigator());
    if (!loaded.has(uri)) {
      const tree = load(uri);
      loaded.set(
        uri,
        tree == null ? [] : [requireNode(context.getNavigator(), tree, `document('${uri}')`)],
      );
    }
    return loaded.get(uri);
  });
}

/** Jaxen's functions that may do anything, so the compiler treats them as it does a user's. */
export const dynamicFunctions = { evaluate, document };
