// The API reports need `{@inheritDoc Target}`, in a notation that TypeDoc cannot follow from one
// package to another. Without the target, TypeDoc takes the comment of the overridden member.
import { Converter } from 'typedoc';

const BEFORE_BUILT_IN_PLUGINS = 1000;

/** Called by TypeDoc. */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const { comment } of Object.values(project.reflections))
      delete comment?.getTag('@inheritDoc')?.name;
  }, BEFORE_BUILT_IN_PLUGINS);
}
