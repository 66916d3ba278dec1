// From the source of a text, which the reader has checked, to its value.
/** The entities that XML defines itself. */
export const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&(?:#(\d+|x[\da-fA-F]+)|(\w+));/g;

/** Replaces character references and the predefined entities, and leaves all else. */
export function decodeReferences(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (reference, digits?: string, name?: string) => {
    if (name) return PREDEFINED.get(name) ?? reference;
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

/** XML and HTML both read CRLF and a lone CR as LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The value of character data, which may hold whole CDATA sections. */
export function unescapeText(source: string): string {
  const text = normalizeLineEnds(source);
  let value = '';
  let done = 0;
  for (let start = text.indexOf('<'); start >= 0; start = text.indexOf('<', done)) {
    const end = text.indexOf(']]>', start);
    value +=
      decodeReferences(text.slice(done, start)) + text.slice(start + '<![CDATA['.length, end);
    done = end + ']]>'.length;
  }
  return value + decodeReferences(text.slice(done));
}

/** XML 1.0 §3.3.3: the value of an attribute, in which each line end or tab is a space. */
export function unescapeValue(source: string): string {
  return decodeReferences(source.replace(/\r\n|[\t\n\r]/g, ' '));
}
