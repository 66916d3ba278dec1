import type { Settings } from '../settings.js';

/** Tests a path, which is given from the folder that is walked and as it is printed. */
type PathTest = (paths: readonly string[]) => boolean;

function testOf(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const picomatch = require('picomatch') as typeof import('picomatch');
  // As in .gitignore, a glob without a slash matches a name in any folder.
  const anchored = globs
    .map((glob) => glob.replace(/(?<=.)\/$/, ''))
    .map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  const isMatch = picomatch(anchored, { dot: true });
  return (paths) => paths.some((path) => isMatch(path));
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
    this.asksFor = testOf(include.filter((glob) => !glob.endsWith('*')));
  }
}
