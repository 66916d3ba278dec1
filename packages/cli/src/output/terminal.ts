import { MEGABYTE } from '@anyxpath/core/internal';
import { encodeName } from '../input/file-names.js';
import { describeError } from './messages.js';
import { writeMessage } from './write.js';

const PROGRESS_INTERVAL_MS = 1000;

const COLOURS = { red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36, grey: 90 };

/** The name of a colour. */
export type Colour = keyof typeof COLOURS;

/** Whether a stream is a terminal, and the user has not opted out of colour. */
export function wantsColour(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Colours a text. */
export function colour(text: string, name: Colour): string {
  return `\x1b[${COLOURS[name]}m${text}\x1b[0m`;
}

/** Colours a piece of markup. In a tag as we write it, every value is in double quotes and holds none. */
export function colourMarkup(markup: string, kind: 'tag' | 'comment'): string {
  if (kind === 'comment') return colour(markup, 'grey');
  return markup.replace(
    /(^<\/?[^\s/>]+|\/?>$)|("[^"]*")|[^\s"=/>]+/g,
    (part, bracket?: string, value?: string) => {
      if (bracket) return colour(part, 'blue');
      return colour(part, value ? 'green' : 'cyan');
    },
  );
}

/** Writes a line to standard error, after a label. */
export function report(label: string, name: Colour, message: string, subject?: string): void {
  const start = wantsColour(process.stderr) ? colour(label, name) : label;
  writeMessage(encodeName(`${start} ${subject ? `${subject}: ` : ''}${message}\n`));
}

/** Tells the user of an error. */
export function complain(error: unknown, subject?: string): void {
  report('anyxpath:', 'red', describeError(error), subject);
}

/** While work takes long at a terminal, keeps one line on standard error that says so. */
export class Progress {
  /** How much of a stream has been read. */
  bytesRead: number | undefined;
  readonly #timer: NodeJS.Timeout | undefined;
  #isShown = false;

  constructor(label: string) {
    if (!process.stderr.isTTY) return;
    const start = Date.now();
    this.#timer = setInterval(() => {
      const state =
        this.bytesRead === undefined
          ? 'working'
          : `${(this.bytesRead / MEGABYTE).toFixed(1)} MB read`;
      writeMessage(`\r\x1b[K${label}: ${state}, ${Math.round((Date.now() - start) / 1000)} s`);
      this.#isShown = true;
    }, PROGRESS_INTERVAL_MS);
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.#isShown) writeMessage('\r\x1b[K');
    this.#isShown = false;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.clear();
  }
}
