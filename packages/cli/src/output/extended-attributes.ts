// Node has no call for access control lists and extended attributes. GNU's `cp` has, where it is there.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import type { Socket } from 'node:net';

const CP = '/bin/cp';
const OPTIONS = ['--attributes-only', '--preserve=mode,xattr'];
const DESCRIPTORS = '/proc/self/fd';

/** Copies between two descriptors of this process for each line that names them, and prints the status. */
const SCRIPT = `while read -r from to; do ${CP} ${OPTIONS.join(' ')} "$1/$from" "$1/$to"; echo $?; done`;

/** A shell that starts `cp` for each file, which costs it far less than it costs Node. It ends with the command. */
class CopyingShell {
  readonly #input: Socket;
  readonly #output: Socket;
  #hasEnded = false;
  #settle: ((isDone: boolean) => void) | undefined;

  constructor() {
    const shell = spawn('/bin/sh', ['-c', SCRIPT, 'sh', realpathSync(DESCRIPTORS)], {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: {},
    });
    const end = (): void => {
      this.#hasEnded = true;
      this.#settle?.(false);
    };
    shell.on('error', end).unref();
    this.#input = (shell.stdin as Socket).on('error', end).unref();
    this.#output = (shell.stdout as Socket).on('close', end).unref();
    this.#output.on('data', (status) => this.#settle?.(String(status) === '0\n'));
  }

  /** Whether the copy is known to have been made. */
  async copy(from: number, to: number): Promise<boolean> {
    if (this.#hasEnded || this.#settle) return false;
    this.#output.ref();
    const isDone = await new Promise<boolean>((resolve) => {
      this.#settle = resolve;
      this.#input.write(`${from} ${to}\n`);
    });
    this.#settle = undefined;
    this.#output.unref();
    return isDone;
  }
}

let shell: CopyingShell | undefined;
let hasCp = process.platform === 'linux' && existsSync(DESCRIPTORS) && existsSync(CP);

/** Gives one open file the access control list and extended attributes of another, where that is possible. */
export async function copyExtendedAttributes(from: number, to: number): Promise<void> {
  if (!hasCp || (await (shell ??= new CopyingShell()).copy(from, to))) return;
  // The shell may be missing, or may not reach our descriptors. Only a run of our own tells what is wrong.
  const { status, stderr } = spawnSync(CP, [...OPTIONS, `${DESCRIPTORS}/3`, `${DESCRIPTORS}/4`], {
    stdio: ['ignore', 'ignore', 'pipe', from, to],
  });
  if (status === 0) return;
  const help = spawnSync(CP, ['--help']);
  // A run that was cut short, as by Ctrl-C, does not show that this is another `cp`.
  hasCp = help.status === null || help.stdout.includes(OPTIONS[0]);
  if (hasCp) throw new Error(`its extended attributes cannot be kept (${String(stderr).trim()})`);
}
