import type { Advice } from '@anyxpath/core';

/** How much of a malformed document is read. */
export interface ParseOptions {
  /** Reads XML 1.0 with namespaces, and nothing else. */
  strict?: boolean;
  /** Repairs what can be repaired, with a warning for each repair. */
  recover?: boolean;
  /** The encoding of bytes, whatever they declare. A byte-order mark still decides. */
  encoding?: string;
  /** Hears of each repair, in the order of the document. */
  onWarning?: (warning: ParseWarning) => void;
}

/** A fault that was repaired. */
export interface ParseWarning {
  /** A stable identifier of the kind of fault, such as `BARE_AMPERSAND`. */
  readonly code: string;
  /** The fault, its repair and its place, in words. */
  readonly message: string;
  /** The line of the fault, from 1. */
  readonly line: number;
  /** The column of the fault, from 1, in characters. */
  readonly column: number;
  /** @internal The fault alone, without its repair and its place. */
  readonly reason: string;
}

/** A kind of fault: the level from which it is repaired, how, and the code of its error below that level. */
export interface Fault {
  readonly level: 'default' | 'recover';
  readonly repair: string;
  readonly error?: string;
}

/** Every kind of fault that has a repair, by the code of its warning. docs/reading.md shows the same table. */
export const FAULTS = {
  REPEATED_MARK: { level: 'default', repair: 'dropped' },
  MISPLACED_DECLARATION: { level: 'default', repair: 'read all the same' },
  MISLABELLED_ENCODING: {
    level: 'default',
    repair: 'read as the bytes show',
    error: 'BAD_ENCODING',
  },
  XML_1_1: { level: 'default', repair: 'read as XML 1.1' },
  MALFORMED_DTD: { level: 'default', repair: 'skipped' },
  DELIMITER_IN_ENTITY: { level: 'default', repair: 'kept in the value' },
  NAMESPACE_RULE: { level: 'default', repair: 'read all the same' },
  RESERVED_NAMESPACE: { level: 'default', repair: 'the declaration is dropped' },
  HTML_REFERENCE: { level: 'default', repair: 'read as in HTML', error: 'UNKNOWN_ENTITY' },

  BARE_AMPERSAND: { level: 'recover', repair: 'kept as text' },
  BARE_LESS_THAN: { level: 'recover', repair: 'kept as text' },
  MISPLACED_DELIMITER: { level: 'recover', repair: 'kept as text' },
  CONTROL_CHARACTER: { level: 'recover', repair: 'kept' },
  SURROGATE_REFERENCE: {
    level: 'recover',
    repair: 'a pair is joined, and a lone one becomes U+FFFD',
  },
  INVALID_BYTES: { level: 'recover', repair: 'replaced by U+FFFD', error: 'BAD_ENCODING' },
  UNDECLARED_PREFIX: { level: 'recover', repair: 'the name keeps its local part, in no namespace' },
  UNKNOWN_ENTITY: { level: 'recover', repair: 'kept as text', error: 'UNKNOWN_ENTITY' },
  REPEATED_ATTRIBUTE: { level: 'recover', repair: 'the first is kept' },
  UNQUOTED_ATTRIBUTE: { level: 'recover', repair: 'read up to the next space' },
  MISSING_VALUE: { level: 'recover', repair: 'read as empty' },
  MISSING_SPACE: { level: 'recover', repair: 'read all the same' },
  MISSING_END_TAG: { level: 'recover', repair: 'the element ends here' },
  STRAY_END_TAG: { level: 'recover', repair: 'dropped' },
  MALFORMED_DECLARATION: { level: 'recover', repair: 'ignored' },
  CUT_OFF: {
    level: 'recover',
    repair: 'unfinished markup is dropped, and open elements are ended',
  },
  OUTSIDE_ROOT: { level: 'recover', repair: 'dropped' },
  SEVERAL_ROOTS: { level: 'recover', repair: 'all are children of the document' },
} as const satisfies Record<string, Fault>;

/** The code of a warning. */
export type FaultCode = keyof typeof FAULTS;

/** A message quotes this many characters of the input at most. */
const MAX_QUOTED = 80;

/** Some of the input, cut short enough for a message. */
export function shorten(text: string): string {
  if (text.length <= MAX_QUOTED) return text;
  return `${text.slice(0, MAX_QUOTED).replace(/\p{Surrogate}$/u, '')}…`;
}

/** What would mend an error: in words, and as data if that is an option. */
export interface Remedy {
  readonly advice?: Advice;
  readonly remedy: string;
}

/** The remedy for a fault that has a repair. */
export const USE_RECOVER: Remedy = {
  advice: { option: 'recover' },
  remedy: 'the option recover repairs this',
};

/** The remedy for bytes that are not in the encoding that they were taken to have. */
export const STATE_ENCODING: Remedy = {
  advice: { option: 'encoding' },
  remedy: 'state the real encoding with the option encoding',
};

/** Thrown inside the reader where the grammar is broken. It becomes an `InputError` unless a repair catches it. */
export class Malformed {
  constructor(
    readonly reason: string,
    /** Where, in the source that is being read. */
    readonly offset: number,
  ) {}
}

/** Thrown inside the reader where markup runs past the bytes at hand. */
export const END_OF_INPUT = Symbol('end of input');
