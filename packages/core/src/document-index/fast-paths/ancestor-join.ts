// `//keyword/ancestor::listitem` on an index. The context nodes come in document order, so an ancestor
// that starts before the previous one is that node's too, and was found already with all above it.
import type { AxisStep } from '../../syntax/step.js';
import type { Compiler } from '../../compile/compiler.js';
import type { Stage } from '../../compile/paths/predicates.js';
import { reverseFrom } from '../../compile/paths/staircase.js';
import type { BaseIndex } from '../base-index.js';

/** Valid for an ancestor step without predicates. */
export function compileAncestorJoin(
  compiler: Compiler<number>,
  index: BaseIndex<unknown>,
  step: AxisStep,
): Stage<number> | undefined {
  if (step.axis !== 'ancestor' || step.predicates.length > 0) return undefined;
  const { accepts } = index.select(compiler.filterOf(step));
  return (contexts) => {
    const { links, name, size } = index;
    const found: number[] = [];
    let firstUnseen = 0;
    for (const context of contexts) {
      const start = found.length;
      for (let row = links.parentOf(context); row >= firstUnseen; row = links.parentOf(row))
        if (accepts[name[row]] === 1) found.push(row);
      reverseFrom(found, start);
      // A namespace node stands just after its element.
      firstUnseen = context < size ? context : links.parentOf(context) + 1;
    }
    return found;
  };
}
