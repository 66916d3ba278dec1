import { readdirSync, type Dirent } from 'node:fs';
import { normalize, sep } from 'node:path';
import {
  formatOfName,
  guessFormat,
  hasSharedExtension,
  looksLikeXml,
  type Format,
} from '@anyxpath/documents/formats';
import { isEditing, type Settings } from '../settings.js';
import { decodeName, encodeName, realPathOf, tryStat } from './file-names.js';
import { GitIgnore } from './gitignore.js';
import { Globs } from './globs.js';
import { openInput } from './source.js';

/** The folders in which version control keeps its own data. */
const VERSION_CONTROL = new Set(['.git', '.hg', '.svn', '.bzr', '.jj', '_darcs']);

type ErrorListener = (error: unknown, path: string) => void;

/** A folder that is walked. Each of its paths ends in a separator, unless it is empty. */
interface Folder {
  /** As it is printed and opened. */
  readonly path: string;
  /** From the folder that the command line names. */
  readonly inner: string;
  readonly gitIgnore: GitIgnore | undefined;
}

/** What goes before the names in a folder. It is tidied, unless a link makes the tidy path lead elsewhere. */
function prefixOf(folder: string): string {
  const tidy = normalize(folder);
  const isSame = tryStat(tidy) !== undefined && realPathOf(tidy) === realPathOf(folder);
  const path = isSame ? tidy : folder;
  if (path === '.' || path === `.${sep}`) return '';
  return path.endsWith(sep) ? path : path + sep;
}

function entriesOf(path: string): [name: string, entry: Dirent<Buffer>][] {
  const options = { withFileTypes: true, encoding: 'buffer' } as const;
  return readdirSync(encodeName(path), options)
    .map((entry): [string, Dirent<Buffer>] => [decodeName(entry.name), entry])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Finds the files that `-r` reads. */
class Walk {
  readonly files: string[] = [];
  readonly #globs: Globs;

  constructor(
    readonly settings: Settings,
    readonly onError: ErrorListener,
  ) {
    this.#globs = new Globs(settings);
  }

  /** Adds the files in a folder. Anything else that the command line names is read whatever its name. */
  async add(path: string): Promise<void> {
    if (path === '-' || !tryStat(path)?.isDirectory()) return void this.files.push(path);
    try {
      const gitIgnore = this.settings.gitignore ? GitIgnore.at(path) : undefined;
      await this.#addFolder({ path: prefixOf(path), inner: '', gitIgnore });
    } catch (error) {
      this.onError(error, path);
    }
  }

  /** Links to folders are not followed, since they can form a circle. */
  async #addFolder(folder: Folder): Promise<void> {
    for (const [name, entry] of entriesOf(folder.path || '.')) {
      const [path, inner] = [folder.path + name, folder.inner + name];
      const isFolder = entry.isDirectory();
      if (VERSION_CONTROL.has(name) || this.#globs.excludes([inner, path])) continue;
      if (folder.gitIgnore?.ignores(name, isFolder)) continue;
      try {
        if (isFolder) {
          const gitIgnore = folder.gitIgnore?.enter(name);
          await this.#addFolder({ path: path + sep, inner: inner + sep, gitIgnore });
        } else if (this.#canAnswer(await this.#formatOf(path, inner)))
          this.files.push(path === '-' ? `.${sep}-` : path);
      } catch (error) {
        this.onError(error, path);
      }
    }
  }

  /** The format of a file that is wanted. */
  async #formatOf(path: string, inner: string): Promise<Format | undefined> {
    const { settings } = this;
    const named = formatOfName(path);
    const isShared = hasSharedExtension(path);
    const isCandidate = named || isShared || this.#globs.asksFor([inner, path]);
    if (!isCandidate || !this.#globs.includes([inner, path]) || !tryStat(path)?.isFile())
      return undefined;
    if (named || (settings.format && !isShared)) return named ?? settings.format;
    const input = await openInput(path, settings);
    input.close();
    if (isShared) return looksLikeXml(input.head) ? 'xml' : undefined;
    return guessFormat(input.head, settings.recover);
  }

  #canAnswer(format: Format | undefined): boolean {
    const { settings } = this;
    if (isEditing(settings) || settings.stream) return format === 'xml';
    return format !== undefined && !(settings.lineNumber && format.startsWith('json'));
  }
}

/** An edit such as `--append` must not be made twice because two paths lead to one file. */
function withoutRepeats(paths: readonly string[]): string[] {
  const seen = new Set<string>();
  return paths.filter((path) => {
    const real = tryStat(path)?.isFile() ? realPathOf(path) : path;
    return !seen.has(real) && seen.add(real);
  });
}

/** The inputs of a command line, with `-` for standard input. */
export async function listFiles(settings: Settings, onError: ErrorListener): Promise<string[]> {
  let files = settings.files.length > 0 ? [...settings.files] : [settings.recursive ? '.' : '-'];
  if (settings.recursive) {
    const walk = new Walk(settings, onError);
    for (const path of files) await walk.add(path);
    files = walk.files;
  }
  return isEditing(settings) ? withoutRepeats(files) : files;
}
