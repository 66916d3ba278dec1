import type { Template } from '@anyxpath/core';
import type { Pair } from '@anyxpath/documents/bindings';
import type { Format } from '@anyxpath/documents/formats';

/** The actions whose value is markup, or `@FILE`. */
export const MARKUP_ACTIONS = ['append', 'prepend', 'before', 'after', 'replace'] as const;

/** What an edit can do, by the names of the options. */
export const ACTIONS = ['set', 'set-expr', 'put', 'delete', 'rename', ...MARKUP_ACTIONS] as const;

/** The name of an action. */
export type Action = (typeof ACTIONS)[number];

/** An expression, and what to do to its matches. */
export interface Edit {
  readonly expression: string;
  readonly action: Action;
  /** The text, expression, name or markup that the action takes. */
  readonly value: string;
}

/** The command line, parsed. */
export interface Settings {
  /** As they were typed. */
  readonly args: readonly string[];
  /** The expression of a query, or of the first edit. */
  readonly expression: string;
  /** Whether it was given with `-e`. */
  readonly hasExpressionOption: boolean;
  readonly files: readonly string[];

  readonly format?: Format;
  readonly encoding?: string;
  readonly recover?: boolean;
  readonly recursive?: boolean;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly gitignore?: boolean;
  readonly stream?: boolean;
  /** In megabytes. */
  readonly maxSize?: number;
  readonly maxRecordSize?: number;

  readonly ns?: readonly Pair[];
  readonly var?: readonly Pair[];
  readonly first?: boolean;
  readonly strict?: boolean;
  readonly timeout?: number;

  readonly text?: boolean;
  readonly json?: boolean;
  readonly count?: boolean;
  readonly paths?: boolean;
  readonly pretty?: boolean;
  readonly lineNumber?: boolean;
  readonly filesWithMatches?: boolean;
  readonly null?: boolean;
  readonly trim?: boolean;
  readonly quiet?: boolean;
  /** False under `--no-filename`. */
  readonly filename: boolean;

  readonly field?: readonly Pair[];
  readonly csv?: boolean;
  readonly tsv?: boolean;
  readonly objects?: boolean;
  readonly template?: Template;

  readonly edits: readonly Edit[];
  readonly diff?: boolean;
  readonly allowEmpty?: boolean;
  readonly inPlace?: boolean;

  readonly outline?: boolean;
  readonly explain?: boolean;
}

/** Whether the command line asks for an edit. */
export function isEditing(settings: Settings): boolean {
  return settings.edits.length > 0;
}

/** Whether the command line may read more than one input. */
export function hasSeveralInputs({ files, recursive }: Settings): boolean {
  return files.length > 1 || recursive === true;
}
