import { shellWord } from '@anyxpath/documents/shell-word';
import { binaryFormatOf } from '@anyxpath/reader/other-formats';
import type { Settings } from '../settings.js';

/** The command that prints what a file of each format holds. */
const UNPACKERS: Record<string, string | undefined> = {
  bzip2: 'bzip2 -dc',
  xz: 'xz -dc',
  zstd: 'zstd -dc',
  lz4: 'lz4 -dc',
  zip: 'unzip -p',
  '7z': '7z x -so',
  plist: 'plutil -convert xml1 -o -',
};

const ARCHIVES = ['zip', '7z'];

/** The command line as it would read standard input. */
function withoutFiles({ args, files, recursive, inPlace }: Settings): string {
  if (recursive || inPlace) return 'anyxpath EXPRESSION';
  const rest = [...args];
  for (const file of files) rest.splice(rest.lastIndexOf(file), 1);
  return ['anyxpath', ...rest.map(shellWord)].join(' ');
}

/** Throws if an input is in a binary format that we know, and shows the pipe that reads it. */
export function refuseOtherFormat(file: string, head: Uint8Array, settings: Settings): void {
  const format = binaryFormatOf(head);
  if (!format) return;
  const fact = `the input is ${format.description}`;
  const unpacker = UNPACKERS[format.name];
  if (!unpacker) throw new Error(`${fact}; ${format.remedy}`);
  const path = file === '-' ? 'FILE' : shellWord(file.replace(/^-/, './-'));
  const member = ARCHIVES.includes(format.name)
    ? " (if it holds several files, name one after the archive's name)"
    : '';
  throw new Error(
    `${fact}; read it through a pipe${member}:\n  ${unpacker} ${path} | ${withoutFiles(settings)}`,
  );
}
