import { isAttached } from '../../model/cursors.js';
import type { NewName } from '../../model/navigator.js';
import type { Evaluator, Run } from '../../runtime/run.js';
import type { AxisStep, QName } from '../../syntax/step.js';
import type { Compiler } from '../compiler.js';
import { cannot, recordChange, requireMutable } from './changes.js';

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

  const made = (node: N, run: Run<N>): N => {
    recordChange(navigator, run, () => navigator.remove(node));
    return node;
  };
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
    let parent: N | null = node;
    if (isSibling) parent = isAttached(navigator, node) ? null : navigator.getParentNode(node);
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
