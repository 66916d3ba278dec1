const PROGRESS_INTERVAL_MS = 1000;

const COLOURS = { red: 31, yellow: 33, magenta: 35 };

/** Colours a text if it goes to a terminal and the user has not opted out. */
export function paint(
  text: string,
  colour: keyof typeof COLOURS,
  stream: NodeJS.WriteStream,
): string {
  const isWanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return isWanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** Reports a fault on standard error. */
export function complain(error: unknown, subject?: string): void {
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(
    `${paint('anyxpath:', 'red', process.stderr)} ${subject ? `${subject}: ` : ''}${message}\n`,
  );
}

/** While `work` takes long, keeps one line on standard error that says so. */
export async function withProgress<T>(label: string, work: Promise<T>): Promise<T> {
  const start = Date.now();
  let isShown = false;
  const timer = setInterval(() => {
    isShown = true;
    process.stderr.write(`\r\x1b[K${label}: working, ${Math.round((Date.now() - start) / 1000)} s`);
  }, PROGRESS_INTERVAL_MS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    if (isShown) process.stderr.write('\r\x1b[K');
  }
}
