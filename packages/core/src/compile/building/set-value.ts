import type { Context } from '../../api/context/context.js';
import { checkArity } from '../../functions/define.js';
import { toStringValue, type Value } from '../../model/values/conversions.js';
import { cannot, recordChange, requireMutable } from './changes.js';

/** `set-value(text)`: sets the context node's value. It is true, so that its predicate keeps the node. */
export function setValue<N>(context: Context<N>, args: Value<N>[]): boolean {
  checkArity('set-value', args.length, 1);
  const navigator = requireMutable(context.getNavigator());
  const { node } = context;
  if (node === null || navigator.isDocument(node) || navigator.isNamespace(node))
    cannot('set the value of a document or a namespace');
  const undo = navigator.setValue(node, toStringValue(args[0], navigator));
  recordChange(navigator, context.caller!, undo);
  return true;
}
