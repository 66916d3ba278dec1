import { ByteSource } from '../byte-source.js';
import { AMPERSAND, APOSTROPHE, GREATER_THAN, isSpace, LESS_THAN, QUOTE, SPACE } from '../bytes.js';
import { readCharacter } from '../characters.js';
import type { Entity } from './entities.js';
import { readReference } from './references.js';
import { ESCAPED } from '../rows.js';
import type { ReaderState } from '../state.js';
import { unescapeValue } from '../unescape.js';

/** An attribute's value: a range of the current source, and its text if the range does not give it. */
export interface AttributeValue {
  readonly start: number;
  readonly stop: number;
  readonly flags: number;
  readonly text: string | undefined;
}

/** XML 1.0 §3.3.3: reads a value up to the first byte for which `isEnd` holds. */
function readUntil(state: ReaderState, isEnd: () => boolean): AttributeValue {
  const { source, isInEntity } = state;
  const start = source.position;
  let flags = 0;
  let text = isInEntity ? '' : undefined;
  let done = start;
  const textUpTo = (stop: number): string => {
    const piece = source.text.decode(done, stop);
    // An entity's line ends were normalised when it was declared, so there CR and LF are two spaces.
    return (text ?? '') + unescapeValue(isInEntity ? piece.replaceAll('\r', ' ') : piece);
  };
  while (!isEnd()) {
    const byte = source.peek();
    if (byte !== AMPERSAND) {
      if (byte === LESS_THAN)
        state.fault('BARE_LESS_THAN', "a < in an attribute's value must be written as &lt;");
      flags |= readCharacter(state) | (byte < SPACE ? ESCAPED : 0);
      continue;
    }
    const referenceStart = source.position;
    const { value, isStandard } = readReference(state);
    flags |= ESCAPED;
    if (isStandard) continue;
    text =
      textUpTo(referenceStart) +
      (typeof value === 'string' ? value : readEntity(state, value, referenceStart));
    done = source.position;
  }
  const stop = source.position;
  return { start, stop, flags, text: text === undefined ? undefined : textUpTo(stop) };
}

function readEntity(state: ReaderState, entity: Entity, referenceStart: number): string {
  const source = ByteSource.of(entity.text!);
  state.enter(entity.name, source, referenceStart);
  const { text } = readUntil(state, () => source.position === source.end);
  state.leave();
  return text!;
}

/** Reads a value in quotes. */
export function readQuotedValue(state: ReaderState): AttributeValue {
  const { source } = state;
  const quote = source.peek();
  if (quote !== QUOTE && quote !== APOSTROPHE) source.fail('expected a value in quotes');
  source.position++;
  const value = readUntil(state, () => source.peek() === quote);
  source.position++;
  return value;
}

/** Reads the value of an attribute in a tag. */
export function readAttributeValue(state: ReaderState): AttributeValue {
  const { source } = state;
  if (source.peek() === QUOTE || source.peek() === APOSTROPHE) return readQuotedValue(state);
  state.fault('UNQUOTED_ATTRIBUTE', "an attribute's value must be in quotes");
  return readUntil(state, () => {
    const byte = source.peek();
    return isSpace(byte) || byte === GREATER_THAN || byte === LESS_THAN || source.sees('/>');
  });
}
