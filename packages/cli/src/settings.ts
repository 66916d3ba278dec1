/** The formats that the command reads. */
export const FORMATS = ['xml', 'html', 'json'] as const;

/** The name of a format. */
export type Format = (typeof FORMATS)[number];

/** A name and a value, from `name=value`. */
export type Pair = readonly [name: string, value: string];

/** The command line, parsed. */
export interface Settings {
  readonly expression: string;
  readonly files: readonly string[];
  readonly format?: Format;
  readonly text?: boolean;
  readonly json?: boolean;
  readonly count?: boolean;
  readonly paths?: boolean;
  readonly first?: boolean;
  readonly null?: boolean;
  readonly csv?: boolean;
  readonly field?: readonly Pair[];
  readonly ns?: readonly Pair[];
  readonly var?: readonly Pair[];
  readonly explain?: boolean;
  readonly strict?: boolean;
  readonly timeout?: number;
  /** In megabytes. */
  readonly maxSize: number;
}

/** The bytes in a megabyte. */
export const MEGABYTE = 1024 * 1024;
