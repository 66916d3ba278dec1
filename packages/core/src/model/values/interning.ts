// Parsers cut names and URIs out of the source, and V8 keeps cuts of 13 characters or more as views,
// which take ten times as long to compare. Using one as a key swaps it for the shared copy, for good.
const VIEW_LENGTH = 13;
/** V8 hashes very long strings badly, so sharing many of them takes quadratic time. */
const MAX_SHARED_LENGTH = 1024;
const NO_KEYS = Object.create(null) as object;

function isWorthSharing({ length }: string): boolean {
  return length >= VIEW_LENGTH && length <= MAX_SHARED_LENGTH;
}

/** The shared copy of a string. */
export function intern(text: string): string {
  return isWorthSharing(text) ? Object.keys({ __proto__: null, [text]: 0 })[0] : text;
}

/** `text === interned`, but quick for a long text that has been compared before. */
export function isSameText(text: string, interned: string): boolean {
  return (
    text.length === interned.length &&
    (!isWorthSharing(text) || !(text in NO_KEYS)) &&
    text === interned
  );
}
