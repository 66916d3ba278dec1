// What the page and its worker say to each other. Offsets count UTF-16 units of the editor's text.
import type { ExplainedStep } from '@anyxpath/core';

/** The formats of the document pane. */
export type Format = 'xml' | 'html' | 'json';

/** Names with their values, in the order in which the user has them. */
export type Pairs = readonly (readonly [name: string, value: string])[];

/** A document, as the editor has it. */
export interface DocumentSource {
  readonly text: string;
  readonly format: Format;
  readonly recover: boolean;
}

/** The text of a file, and the format that its name or its start suggests. */
export interface DecodedFile {
  readonly text: string;
  readonly format: Format;
  /** Whether some bytes were not valid in the file's encoding, and became U+FFFD. */
  readonly hasInvalidBytes: boolean;
}

/** What is asked of the document: an expression or a template, whichever the mode names. */
export interface Query {
  readonly mode: 'expression' | 'template';
  readonly expression: string;
  /** A template for `extract`, as a literal of JSON or JavaScript. */
  readonly template: string;
  readonly namespaces: Pairs;
  readonly variables: Pairs;
}

/** A part of the document's text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A name that the document uses. */
export interface DocumentName {
  readonly qName: string;
  readonly localName: string;
  readonly uri: string;
  readonly isAttribute: boolean;
}

/** What reading a document showed. */
export interface Reading {
  readonly names: readonly DocumentName[];
  /** The first few repairs, and the number of all. */
  readonly warnings: readonly string[];
  readonly repairCount: number;
  readonly fault?: {
    readonly message: string;
    readonly line?: number;
    readonly canRecover: boolean;
  };
  /** Of JSON that has comments or several lines of values: the same data as `JSON.parse` takes it. */
  readonly standardJson?: string;
}

/** A node or a value of a result. A value has no name, path or markup. */
export interface Item {
  /** The type of a node, such as `element`, or of a value, such as `number`. */
  readonly kind: string;
  readonly name: string;
  readonly path: string;
  readonly text: string;
  readonly markup: string;
  readonly range?: Range;
}

/** The records of a template. Each row has a cell for each column; `null` stands for no value. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | null)[])[];
}

/** The notations in which results can be copied and saved. */
export type Notation = 'text' | 'json' | 'csv';

/** A change to the query that mends a problem with namespaces. */
export interface Fix {
  readonly label: string;
  readonly query: Query;
}

/** What a query gave. */
export interface Result {
  /** The first items of an expression. */
  readonly items?: readonly Item[];
  /** The first records of a template. */
  readonly table?: Table;
  /** The number of all items or records; `undefined` for a single value. */
  readonly count?: number;
  readonly milliseconds?: number;
  readonly error?: string;
}

/** How an expression came to its result. */
export interface Diagnosis {
  readonly steps: readonly Pick<ExplainedStep, 'text' | 'path' | 'count'>[];
  readonly hints: readonly string[];
  readonly fix?: Fix;
}

/** What the worker can be asked. */
export interface Service {
  decode(bytes: Uint8Array, name: string): DecodedFile;
  read(source: DocumentSource): Reading;
  evaluate(query: Query): Result;
  /** Of a template, this explains the expression that selects its records. */
  diagnose(query: Query): Diagnosis;
  /** All of a query's results, and not only the first. */
  export(query: Query, notation: Notation): string;
  pathAt(offset: number, query: Query): string;
  /** The names of the nodes that a query's expression selects, or nothing if that takes too long. */
  namesIn(query: Query): readonly DocumentName[] | undefined;
  /** A template that makes a record of each node that the expression selects. */
  suggestTemplate(query: Query): string;
  /** The document, indented. */
  format(): string;
}
