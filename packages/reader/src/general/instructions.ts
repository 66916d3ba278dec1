// XML 1.0 §2.6 and §2.8: processing instructions, and the XML declaration that looks like one.
import { IN_NAME } from '../bytes.js';
import { checkCharacters, readNameWithoutColon } from '../characters.js';
import { shorten } from '../faults.js';
import { NO_NAMESPACE, type WrittenName } from '../names.js';
import type { ReaderState } from '../state.js';

const S = '[ \\t\\r\\n]';
const pseudoAttribute = (name: string, value: string): string =>
  `${name}${S}*=${S}*(?<${name}Quote>["'])(?<${name}>${value})\\k<${name}Quote>`;
const DECLARATION = new RegExp(
  `^${pseudoAttribute('version', '1\\.\\d+')}(?:${S}+${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${S}+${pseudoAttribute('standalone', 'yes|no')})?${S}*$`,
);

/** A processing instruction: its target, and the range and the flags of its data. */
type Instruction = [target: WrittenName, start: number, stop: number, flags: number];

function readAnyInstruction(state: ReaderState): Instruction {
  const { source } = state;
  source.position += '<?'.length;
  const target = readNameWithoutColon(state, 'a processing instruction');
  if (!source.skipSpace() && source.peek(1) >= 0 && !source.sees('?>'))
    source.fail('expected white space or "?>"');
  const start = source.position;
  const stop = source.skipPast('?>');
  return [target, start, stop, checkCharacters(state, start, stop)];
}

function checkTarget(state: ReaderState, { text }: WrittenName): void {
  if (/^xml$/i.test(text))
    state.source.fail('the XML declaration must stand at the very start, in lower case');
}

/** Reads a processing instruction in the DTD, where it makes no node. */
export function readInstructionParts(state: ReaderState): void {
  checkTarget(state, readAnyInstruction(state)[0]);
}

/** Reports an encoding that contradicts the label in the declaration, or the lack of one. */
function checkEncodingLabel(state: ReaderState, label?: string): void {
  if (!state.decoder.isMislabelled(label)) return;
  const claim = label ? `is declared as ${shorten(label)}` : 'has no byte-order mark';
  state.fault(
    'MISLABELLED_ENCODING',
    `the document is in ${state.decoder.encoding!.toUpperCase()}, but ${claim}`,
  );
}

/** Checks the encoding before the first markup. If that is a declaration, its label is checked as it is read. */
export function checkStart(state: ReaderState): void {
  if (state.decoder.markCount > 1)
    state.fault('REPEATED_MARK', 'the document starts with several byte-order marks');
  if (!state.source.sees('<?xml') || IN_NAME[state.source.peek('<?xml'.length)] === 1)
    checkEncodingLabel(state);
}

function readDeclaration(state: ReaderState, markupStart: number, data: string): void {
  const fields = DECLARATION.exec(data)?.groups;
  if (state.hasMarkup)
    state.fault('SEVERAL_ROOTS', 'the XML declaration must stand at the very start', markupStart);
  else if (state.dropped + markupStart > 0)
    state.fault(
      'MISPLACED_DECLARATION',
      'white space stands before the XML declaration',
      markupStart,
    );
  if (!fields)
    state.fault(
      'MALFORMED_DECLARATION',
      'the XML declaration must give a version, then perhaps encoding and standalone',
      markupStart,
    );
  if (!state.hasMarkup) checkEncodingLabel(state, fields?.encoding);
  state.isVersion11 = fields?.version === '1.1';
  state.isStandalone = fields?.standalone === 'yes';
}

/** Reads a processing instruction or an XML declaration. */
export function readInstruction(state: ReaderState): void {
  const { source, names } = state;
  const markupStart = source.position;
  const [target, start, stop, flags] = readAnyInstruction(state);
  if (target.text === 'xml' && state.open === 0) {
    readDeclaration(state, markupStart, source.text.decode(start, stop));
    if (!state.keepsMarkup || state.hasMarkup) return;
  } else {
    checkTarget(state, target);
  }
  state.addRow(names.idOf('processing-instruction', target, NO_NAMESPACE), start, stop, flags);
}
