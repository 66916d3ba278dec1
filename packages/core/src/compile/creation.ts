import type { Context } from '../context/context.js';
import { XPathTypeError } from '../errors.js';
import type { AxisStep, QName } from '../expr/step.js';
import { checkArity } from '../functions/define.js';
import { isAttached } from '../navigator/cursors.js';
import type { DefaultNavigator } from '../navigator/default-navigator.js';
import type { MutableNavigator, NewName } from '../navigator/navigator.js';
import { toStringValue, type Value } from '../values/conversions.js';
import type { Compiler } from './compiler.js';
import type { Evaluation, Evaluator, Run } from './run.js';

type Builder<N> = DefaultNavigator<N> & MutableNavigator<N>;

/** Throws unless a navigator can change its tree. */
export function requireMutable<N>(navigator: DefaultNavigator<N>): Builder<N> {
  if ('createElement' in navigator) return navigator as Builder<N>;
  throw new XPathTypeError(
    'READ_ONLY',
    'building by path needs a live tree and a MutableNavigator',
  );
}

function cannot(what: string): never {
  throw new XPathTypeError('CANNOT_CREATE', `cannot ${what}`);
}

/** Notes how to take a change back, and makes the navigator forget the tree as it was. */
function record<N>(navigator: Builder<N>, evaluation: Evaluation<unknown>, undo: () => void): void {
  (evaluation.shared.undo ??= []).push(undo);
  navigator.open([]);
  navigator.close();
}

/** Takes back all changes but the first `kept`. */
export function rollBack(evaluation: Evaluation<unknown>, kept = 0): void {
  for (const undo of evaluation.shared.undo?.splice(kept).reverse() ?? []) undo();
}

/** `set-value(text)`: sets the context node's value. It is true, so that its predicate keeps the node. */
export function setValue<N>(context: Context<N>, args: Value<N>[]): boolean {
  checkArity('set-value', args.length, 1);
  const navigator = requireMutable(context.getNavigator());
  const { node } = context;
  if (node === null || navigator.isDocument(node) || navigator.isNamespace(node)) {
    cannot('set the value of a document or a namespace');
  }
  record(navigator, context.caller!, navigator.setValue(node, toStringValue(args[0], navigator)));
  return true;
}

/** A building step: the nodes that `find` selects, or the one that it makes. */
export function compileCreation<N>(
  compiler: Compiler<N>,
  step: AxisStep,
  find: Evaluator<N, N[]>,
): Evaluator<N, N[]> {
  const navigator = requireMutable(compiler.navigator);
  const { axis, create } = step;
  const written = step.test as QName;
  if (written.prefix === 'xmlns' || (axis === 'attribute' && written.localName === 'xmlns')) {
    cannot('create xmlns; bind a prefix, and it is declared where needed');
  }
  const uri = written.prefix ? compiler.names.uriOf(written.prefix) : compiler.filterOf(step).uri;

  const made = (node: N, run: Run<N>): N => (
    record(navigator, run, () => navigator.remove(node)),
    node
  );
  const declare = (element: N, name: NewName, around: N, run: Run<N>): void => {
    if ((navigator.translateNamespacePrefixToUri(name.prefix, around) ?? '') === name.uri) return;
    made(navigator.declareNamespace(element, name.prefix, name.uri), run);
  };

  const addAttribute = (element: N, run: Run<N>): N => {
    if (!navigator.isElement(element))
      cannot(`put an attribute on a ${navigator.getNodeType(element)}`);
    const name = { prefix: written.prefix, localName: written.localName, uri: uri ?? '' };
    if (name.prefix) {
      // Rebinding a prefix that is in scope would change the meaning of other names.
      const scope = navigator.getNamespaceScope(element);
      for (let n = 1; (scope.get(name.prefix) ?? uri) !== uri; n++)
        name.prefix = written.prefix + n;
      declare(element, name, element, run);
    }
    return made(navigator.createAttribute(element, name), run);
  };

  const addElement = (node: N, run: Run<N>): N => {
    const isSibling = create === 'sibling';
    const parent = !isSibling
      ? node
      : isAttached(navigator, node)
        ? null
        : navigator.getParentNode(node);
    if (parent === null || !(navigator.isElement(parent) || navigator.isDocument(parent))) {
      cannot(
        `put an element ${isSibling ? 'beside' : 'inside'} this ${navigator.getNodeType(node)}`,
      );
    }
    let before = create === 'first' ? navigator.getFirstChild(node) : null;
    if (isSibling) before = axis === 'preceding-sibling' ? node : navigator.getNextSibling(node);
    const inherited = navigator.translateNamespacePrefixToUri('', parent) ?? '';
    const name = { prefix: written.prefix, localName: written.localName, uri: uri ?? inherited };
    const element = made(navigator.createElement(parent, name, before), run);
    if (name.uri || navigator.getNameRule(element) !== 'html') declare(element, name, parent, run);
    return element;
  };

  const add = axis === 'attribute' ? addAttribute : addElement;
  return (node, run) => {
    const found = create === 'if-missing' ? find(node, run) : [];
    return found.length > 0 ? found : [add(node, run)];
  };
}
