import { TextMap } from '@anyxpath/core/internal';

/** Where each part of a subset that can hide markup ends. */
const CLOSERS: Record<string, string | undefined> = {
  '<!--': '-->',
  '<?': '?>',
  '"': '"',
  "'": "'",
  '(': ')',
};

/** The attributes that an internal DTD subset declares as IDs, each as `element attribute`. */
export function declaredIds(internalSubset: string): TextMap<true> {
  const ids = new TextMap<true>();
  const token = /<!--|<\?|["'(>]|<?[^ \t\r\n"'(<>]+/g;
  let words: string[] = [];
  for (let match = token.exec(internalSubset); match; match = token.exec(internalSubset)) {
    const [text] = match;
    const closer = Object.hasOwn(CLOSERS, text) && CLOSERS[text];
    if (closer) {
      const end = internalSubset.indexOf(closer, token.lastIndex);
      if (end < 0) break;
      token.lastIndex = end + closer.length;
    }
    if (text[0] === '<') words = [];
    const followsName = words.length > 2 && !/^[#"'(]/.test(words.at(-1)!);
    if (text === 'ID' && words[0] === '<!ATTLIST' && followsName)
      ids.add(`${words[1]} ${words.at(-1)}`, true);
    words.push(text);
  }
  return ids;
}
