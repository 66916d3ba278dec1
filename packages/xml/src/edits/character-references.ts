import { TEXT } from '@anyxpath/reader/names';
import { IMPLIED, type Rows } from '@anyxpath/reader/rows';
import { ByteWriter } from './byte-writer.js';
import type { Escaper } from './escaping.js';
import { refusal } from './refusal.js';
import type { Range } from './source-ranges.js';

const CDATA_OPENING = '<![CDATA[';
const CDATA_CLOSING = ']]>';

/** A reference is only text in a CDATA section, so the section is closed around it. */
function writeText(output: ByteWriter, source: string, escaper: Escaper): void {
  let done = 0;
  for (let start; (start = source.indexOf(CDATA_OPENING, done)) >= 0;) {
    output.write(escaper.withReferences(source.slice(done, start)));
    done = source.indexOf(CDATA_CLOSING, start);
    output.write(escaper.withReferences(source.slice(start, done), CDATA_CLOSING, CDATA_OPENING));
  }
  output.write(escaper.withReferences(source.slice(done)));
}

/**
 * A range of some markup, with references for the characters that the encoding lacks. Only texts and
 * the values of attributes can hold references, so such a character anywhere else is refused.
 */
export function withCharacterReferences(rows: Rows, range: Range, escaper: Escaper): Uint8Array {
  const output = new ByteWriter(range.stop - range.start);
  let done = range.start;
  const copyUpTo = (stop: number): void => {
    const lacking = escaper.findUnwritable(rows.source.decode(done, stop));
    if (lacking)
      throw refusal(
        `${escaper.encoder.name} lacks "${lacking}", and it stands where no character reference can: in a name, a comment, a processing instruction or the DTD`,
      );
    output.copy(rows.source.bytes, done, stop);
    done = stop;
  };
  for (let row = 1; row < rows.size; row++) {
    const isValue = rows.isInTag(row) && (rows.flags[row] & IMPLIED) === 0;
    const stop = rows.stopOf(row);
    if (!(isValue || rows.name[row] === TEXT) || stop <= done) continue;
    copyUpTo(Math.max(rows.start[row], done));
    writeText(output, rows.source.decode(done, stop), escaper);
    done = stop;
  }
  copyUpTo(range.stop);
  return output.finish();
}
