type Translation = (text: string) => string;

/** In a table: the character stays, or goes. */
const KEEP = 0;
const DROP = -1;

/** The most arguments to hand to one call. */
const CHUNK = 4096;

function createTranslation(from: string, to: string): Translation {
  const replacements = to[Symbol.iterator]();
  // Sparse, and indexed by code point. Replacements are stored plus one, to tell them from KEEP.
  const table: number[] = new Array<number>(128).fill(KEEP);
  for (const character of from) {
    const replacement = replacements.next().value;
    table[character.codePointAt(0)!] ||= replacement ? replacement.codePointAt(0)! + 1 : DROP;
  }
  return (text) => {
    let result = '';
    for (let i = 0; i < text.length;) {
      const codes: number[] = [];
      for (const end = Math.min(text.length, i + CHUNK); i < end; i++) {
        let code = text.codePointAt(i)!;
        if (code > 0xffff) i++;
        const entry = table[code] ?? KEEP;
        if (entry === DROP) continue;
        if (entry !== KEEP) code = entry - 1;
        if (code > 0xffff) codes.push(0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
        else codes.push(code);
      }
      result += String.fromCharCode(...codes);
    }
    return result;
  };
}

let last: { from: string; to: string; apply: Translation } | undefined;

/** XPath's `translate()`, by code point. The table of the last call serves the next. */
export function translate(text: string, from: string, to: string): string {
  if (from.length + to.length > CHUNK) return createTranslation(from, to)(text);
  if (last?.from !== from || last.to !== to)
    last = { from, to, apply: createTranslation(from, to) };
  return last.apply(text);
}
