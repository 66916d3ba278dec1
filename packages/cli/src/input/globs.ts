import type { Settings } from '../settings.js';

/** Tests a path, which is given from the folder that is walked and as it is printed. */
type PathTest = (paths: readonly [inner: string, printed: string]) => boolean;

/** No `**` matches `..`, so a path is also tried without those that it starts with. */
const LEADING_PARENTS = /^(?:\.\.[\\/])+/;

/** As in .gitignore, a glob that has no slash before its end matches a name in any folder. */
const isName = (glob: string): boolean => !/\/./.test(glob);

/** A slash at the end of a glob takes in all that a folder holds. */
const withContent = (glob: string): string => (glob.endsWith('/') ? `${glob}**` : glob);

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch = require('picomatch') as typeof import('picomatch');
  return picomatch(globs.map(withContent), { dot: true });
}

function testOf(globs: readonly string[]): PathTest {
  // A slash at the start stands for the folder that is walked, or else for the root.
  const matchesInner = matcherOf(
    globs.map((glob) => (isName(glob) ? `**/${glob}` : glob.replace(/^\//, ''))),
  );
  const matchesPrinted = matcherOf(globs.filter((glob) => !isName(glob)));
  return ([inner, printed]) =>
    matchesInner(inner) ||
    matchesPrinted(printed) ||
    matchesPrinted(printed.replace(LEADING_PARENTS, ''));
}

/** The globs of `--include` and `--exclude`. */
export class Globs {
  readonly excludes: PathTest;
  readonly includes: PathTest;
  /** Whether a glob asks for a file by its name or extension, as `*.pom` does and `src/**` does not. */
  readonly asksFor: PathTest;

  constructor({ include = [], exclude = [] }: Settings) {
    this.excludes = testOf(exclude);
    this.includes = include.length > 0 ? testOf(include) : () => true;
    this.asksFor = testOf(include.filter((glob) => !/[*/]$/.test(glob)));
  }
}
