// The API reports need `{@inheritDoc Target}`, in a notation that TypeDoc cannot follow from one
// package to another. A member without a comment gets that of the member it overrides anyway.
import { Converter } from 'typedoc';

function dropInheritedComment(_context, reflection) {
  if (reflection.comment?.summary.some(({ tag }) => tag === '@inheritDoc'))
    reflection.comment = undefined;
}

/** Called by TypeDoc. */
export function load({ converter }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, dropInheritedComment);
  converter.on(Converter.EVENT_CREATE_SIGNATURE, dropInheritedComment);
}
