import { formatOfName, guessFormat, startOf, type Format } from '@anyxpath/documents/formats';
import type { Settings } from '../settings.js';

/** The format of an input: as stated, or by its name, or else by its first bytes. */
export function chooseFormat(
  name: string,
  head: Uint8Array,
  settings: Settings,
): { format: Format; isGuessed: boolean } {
  const known = settings.format ?? formatOfName(name);
  if (known) return { format: known, isGuessed: false };
  const guess = guessFormat(head, settings.recover);
  // A stream has waited for too few bytes to tell more, and XHTML streams as any XML does.
  if (settings.stream && guess !== 'json' && head.length > 0)
    return { format: 'xml', isGuessed: true };
  if (guess) return { format: guess, isGuessed: true };
  throw new Error(
    startOf(head)
      ? 'this looks like none of XML, HTML and JSON; state it with --format'
      : 'the input is empty',
  );
}
