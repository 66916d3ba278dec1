import { XPathTypeError } from '@anyxpath/core';
import type { Format } from '@anyxpath/documents/formats';
import type { Settings } from '../settings.js';

/** One input, and what to ask of it. It is plain data, so that a worker thread can take it. */
export interface Job {
  /** The file's path, or words for standard input. */
  readonly name: string;
  readonly format: Format;
  /** Whether only the content showed the format. */
  readonly isGuessed: boolean;
  readonly settings: Settings;
  /** Under `--diff`, the input's name in the patch. */
  readonly pathInDiff?: string;
  /** Whether standard output is a terminal. */
  readonly isAtTerminal: boolean;
  /** Whether to look for the reason of an empty result. */
  readonly wantsHints: boolean;
  readonly isColoured: boolean;
}

/** How an input turned out. */
export interface Outcome {
  readonly isMatch: boolean;
  readonly hints: readonly string[];
  readonly warnings: readonly string[];
  /** The prefixes in the expressions that this input, one of several, does not declare. */
  readonly undeclaredPrefixes?: readonly string[];
  /** Under `-i`, the file's new content, if that differs from the old. */
  readonly newContent?: Uint8Array;
  /** Whether that content has replaced the file's. */
  readonly isWritten?: boolean;
}

/** A piece of standard output. */
export type Piece = string | Uint8Array;

/** Whether a result is a node, and not a scalar. */
export function isNode(item: unknown): boolean {
  return typeof item === 'object' && item !== null;
}

/** Throws unless all results are nodes. `options` names what needs that. */
export function requireNodeResults(results: readonly unknown[], options: string): void {
  if (!results.every(isNode))
    throw new XPathTypeError('WRONG_TYPE', `${options} an expression that selects nodes`);
}
