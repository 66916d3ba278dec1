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

/** An expression and its bindings. */
export interface Query {
  readonly expression: string;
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

/** One item of a result. */
export interface Item {
  /** A node's name as a step would have it, or a scalar's type. */
  readonly label: string;
  readonly text: string;
  readonly range?: Range;
}

/** A change to the query that mends a problem with namespaces. */
export interface Fix {
  readonly label: string;
  readonly query: Query;
}

/** What an expression gave. */
export interface Result {
  /** The first items. */
  readonly items: readonly Item[];
  /** The number of all items; `undefined` for a single value. */
  readonly count?: number;
  readonly milliseconds: number;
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
  decode(bytes: Uint8Array, name: string): { text: string; format: Format };
  read(source: DocumentSource): Reading;
  evaluate(query: Query): Result;
  diagnose(query: Query): Diagnosis;
  pathAt(offset: number): string;
}
