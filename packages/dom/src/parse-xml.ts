import { InputError } from '@anyxpath/core';
import type { Source } from '@anyxpath/input/decode';
import { loadXmldom } from '@anyxpath/input/libraries/xmldom';
import { readXml } from '@anyxpath/input/old-xml';
import type { DOMParser } from '@xmldom/xmldom';

/** The `Document` of whichever xmldom is installed. */
export type XmlDocument = ReturnType<DOMParser['parseFromString']>;

/** Parses text or bytes with xmldom. Malformed XML throws an `XPathError` with `line` and `column`. */
export function parseXml(source: Source): XmlDocument {
  const { text, internalSubset } = readXml(source);
  const xmldom = loadXmldom();
  const locator = { lineNumber: 1, columnNumber: 1 };
  let failure: InputError | undefined;
  // The text is known to be well-formed, so a warning is a false alarm, such as one for U+FFFD.
  const onError = (
    level: string,
    message: string,
    handler?: { locator?: typeof locator },
  ): void => {
    const { lineNumber, columnNumber } = handler?.locator ?? locator;
    if (level === 'warning') return;
    throw (failure ??= new InputError(
      'MALFORMED_XML',
      `malformed XML: ${message}`,
      lineNumber,
      columnNumber,
    ));
  };
  // Version 0.9 reads `onError`, and 0.8, which has no ParseError, `errorHandler`.
  const handler =
    'ParseError' in xmldom
      ? { onError }
      : {
          locator,
          errorHandler: {
            error: onError.bind(null, 'error'),
            fatalError: onError.bind(null, 'error'),
            warning: () => {},
          },
        };
  try {
    // By default xmldom also takes U+0085 and U+2028 for line ends, which only XML 1.1 does.
    const parser = new xmldom.DOMParser({
      ...handler,
      normalizeLineEndings: (same: string) => same,
    } as object);
    const document = parser.parseFromString(text, 'text/xml');
    if (internalSubset) Object.assign(document.doctype!, { internalSubset });
    return document;
  } catch (error) {
    throw failure ?? error;
  }
}
