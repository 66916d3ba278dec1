import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { encodeName, realPathOf, tryStat } from './file-names.js';

/** The rules of one file, and the path from its folder down to the folder at hand. */
interface Layer {
  readonly rules: Ignore;
  readonly down: string;
}

function createRules(): Ignore {
  const ignore = require('ignore') as typeof import('ignore');
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function layersIn(path: string): Layer[] {
  if (!tryStat(path)?.isFile()) return [];
  return [{ rules: createRules().add(readFileSync(encodeName(path), 'utf8')), down: '' }];
}

function isRepository(folder: string): boolean {
  return existsSync(encodeName(join(folder, '.git')));
}

/** Rules that ignore a folder ignore all in it. If it is entered all the same, they must let it go. */
function descend({ rules, down: above }: Layer, name: string): Layer {
  const down = `${above}${name}/`;
  if (!rules.ignores(down)) return { rules, down };
  const exception = `!/${down.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { rules: createRules().add(rules).add(exception), down };
}

/** What git ignores in one folder. */
export class GitIgnore {
  /** The deepest first, since it has the last word. */
  readonly #layers: readonly Layer[];

  private constructor(
    readonly folder: string,
    outer: readonly Layer[],
  ) {
    this.#layers = [
      ...layersIn(join(folder, '.gitignore')),
      ...(isRepository(folder) ? layersIn(join(folder, '.git/info/exclude')) : outer),
    ];
  }

  /** The rules of a folder, with those above it as far as the top of its repository. */
  static at(path: string): GitIgnore {
    const folder = realPathOf(path);
    const names: string[] = [];
    let top = folder;
    for (; !isRepository(top); top = dirname(top)) {
      if (top === dirname(top)) return new GitIgnore(folder, []);
      names.unshift(basename(top));
    }
    return names.reduce((rules, name) => rules.enter(name), new GitIgnore(top, []));
  }

  /** The rules of a folder in this one. */
  enter(name: string): GitIgnore {
    const outer = this.#layers.map((layer) => descend(layer, name));
    return new GitIgnore(join(this.folder, name), outer);
  }

  ignores(name: string, isFolder: boolean): boolean {
    for (const { rules, down } of this.#layers) {
      const { ignored, unignored } = rules.test(down + name + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
