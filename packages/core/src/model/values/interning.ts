// Parsers cut names and URIs out of the source, and V8 keeps cuts of 13 characters or more as views,
// which take ten times as long to compare. Using one as a key swaps it for the shared copy, for good.
const VIEW_LENGTH = 13;
const NO_KEYS = Object.create(null) as object;

/** The shared copy of a string. */
export function intern(text: string): string {
  return text.length < VIEW_LENGTH ? text : Object.keys({ __proto__: null, [text]: 0 })[0];
}

/** `text === interned`, but quick for a long text that has been compared before. */
export function isSameText(text: string, interned: string): boolean {
  return (
    text.length === interned.length &&
    (text.length < VIEW_LENGTH || !(text in NO_KEYS)) &&
    text === interned
  );
}
