// Runs puts, one after another. Their changes gather as drafts, and the document is written and read
// again only if a predicate needs that, or if the drafts would take too much memory.
import { Context } from '@anyxpath/core';
import { relativePath } from '@anyxpath/core/internal';
import { shorten } from '@anyxpath/reader/faults';
import { CompactIndex } from '../../compact-index.js';
import { XmlNode } from '../../xml-node.js';
import { EditedDocument, readResult } from '../edited-document.js';
import type { Encoder } from '../encoders.js';
import { rootOf } from '../fragments.js';
import { refusal } from '../refusal.js';
import { describeNode, isWritten, requireWritten } from '../source-ranges.js';
import { Creator } from './creation.js';
import { needsDraftsWritten } from './dependencies.js';
import { Drafts } from './drafts.js';
import { describeStep, type ElementStep, type Put } from './put-path.js';
import { writeDrafts } from './write-drafts.js';

/** A draft takes about a kilobyte of the heap. */
const MAX_DRAFTS = 30_000;

/** So few drafts die young, which costs the garbage collector least. */
const BATCH_SIZE = 256;

/**
 * For each number of steps, the elements that so many steps lead to, and from which the next finds
 * nothing. The last list holds the elements that all steps lead to.
 */
type Ends = readonly (readonly number[])[];

/** About how many drafts a put makes: one for each end, and one for each element that it creates. */
function draftsFor(ends: Ends): number {
  return ends.reduce((sum, { length }, depth) => sum + length * (ends.length - depth), 0);
}

/** The document that some edits have made. */
export function reread(document: EditedDocument): CompactIndex {
  const { index, log } = document;
  return log.size === 0 ? index : new CompactIndex(readResult(document.toUtf8()), index.origin);
}

/** A document with the puts so far. A put that is refused changes nothing. */
export class PutRunner {
  readonly #encoder: Encoder;
  /** It has no changes of its own, which are all in the drafts. */
  #document!: EditedDocument;
  #drafts!: Drafts;

  constructor(index: CompactIndex, encoder: Encoder) {
    this.#encoder = encoder;
    this.#startFrom(index);
  }

  run(put: Put): void {
    if (put.steps.some((step) => needsDraftsWritten(step, this.#drafts))) this.#settle();
    let ends = this.#follow(put);
    const { size } = this.#drafts.all;
    if (size > 0 && size + draftsFor(ends) > MAX_DRAFTS) {
      this.#settle();
      ends = this.#follow(put);
    }
    this.#check(put, ends);

    // No end lies inside another, so the drafts of a large put can be written in batches.
    const { index } = this.#document;
    const edits =
      draftsFor(ends) > MAX_DRAFTS ? new EditedDocument(index, this.#encoder) : undefined;
    ends.forEach((elements, depth) => {
      for (const element of elements) {
        this.#complete(put, element, depth);
        if (!edits || this.#drafts.all.size < BATCH_SIZE) continue;
        this.toEdits(edits);
        this.#drafts = new Drafts(index);
      }
    });
    if (edits) this.#startFrom(reread(this.toEdits(edits)));
  }

  /** The document with the drafts as edits, which may be added to others. */
  toEdits(edits = new EditedDocument(this.#document.index, this.#encoder)): EditedDocument {
    writeDrafts(edits, this.#drafts);
    return edits;
  }

  #startFrom(index: CompactIndex): void {
    this.#document = new EditedDocument(index, this.#encoder);
    this.#drafts = new Drafts(index);
  }

  #settle(): void {
    this.#startFrom(reread(this.toEdits()));
  }

  #follow(put: Put): Ends {
    const ends: number[][] = [];
    let parents = [0];
    for (const step of put.steps) {
      const inDocument = this.#select(put, step, parents);
      const childless: number[] = [];
      const children: number[] = [];
      let next = 0;
      for (const parent of parents) {
        const first = next;
        while (next < inDocument.length && this.#drafts.parentOf(inDocument[next]) === parent)
          next++;
        const own = inDocument.slice(first, next);
        const found = this.#drafts.correct(parent, step, own);
        if (found.length === 0) childless.push(parent);
        for (const child of found) children.push(child);
      }
      ends.push(childless);
      parents = children.sort((a, b) => a - b);
    }
    return [...ends, parents];
  }

  /** What a step finds in the document, without the drafts. */
  #select({ support }: Put, { syntax }: ElementStep, parents: readonly number[]): number[] {
    const { index } = this.#document;
    const rows = parents.filter((parent) => this.#drafts.keepsChildren(parent));
    if (rows.length === 0) return [];
    const context = new Context(support);
    context.setNodeSet(rows.map((row) => index.nodeOf(row)));
    return (context.evaluate(relativePath(syntax)) as XmlNode[]).map(XmlNode.rowOf);
  }

  #check(put: Put, ends: Ends): void {
    const { rows } = this.#document;
    const drafts = this.#drafts;
    const { steps, attribute, text } = put;
    if (ends[0].length > 0) throw this.#secondRoot(steps[0]);
    const depth = ends.findIndex(({ length }) => length > 0);
    const blocked = steps.slice(depth).find(({ obstacle }) => obstacle);
    if (blocked)
      throw refusal(
        `${describeStep(blocked)} finds nothing, and cannot be created: ${blocked.obstacle}`,
      );

    const isDone = (element: number): boolean => {
      if (!attribute) return text === undefined || drafts.hasText(element, text);
      const found = drafts.attributesOf(element, attribute.filter);
      return found.length > 0 && found.every(({ value }) => text === undefined || value === text);
    };
    ends.forEach((elements, at) => {
      for (const element of elements) {
        if (drafts.isNew(element) || isWritten(rows, element)) continue;
        if (at < steps.length || !isDone(element)) requireWritten(rows, element);
      }
    });
  }

  #secondRoot(step: ElementStep): Error {
    const { rows } = this.#document;
    const root = rootOf(rows);
    const { localName, uri } = rows.nameOf(root);
    const fact = `${describeStep(step)} does not match ${describeNode(rows, root)}, and a document cannot have a second root element`;
    if (!uri || step.name.filter.uri !== '' || step.name.localName !== localName)
      return refusal(fact);
    return refusal(fact, {
      advice: { option: 'defaultElementNamespace', value: uri },
      remedy: `it is in a namespace, so pass { defaultElementNamespace: '${shorten(uri)}' }`,
    });
  }

  /** Creates the rest of the path below an element, and sets the text. */
  #complete({ steps, attribute, text }: Put, start: number, depth: number): void {
    const drafts = this.#drafts;
    const creator = new Creator(this.#document, drafts);
    let elements = [start];
    for (const step of steps.slice(depth)) {
      // A key of the step before may have created the child already.
      elements = elements.flatMap((parent) => {
        const found = parent === start ? [] : drafts.correct(parent, step, []);
        return found.length > 0 ? found : creator.addElement(parent, step);
      });
    }
    for (const element of elements) {
      if (attribute) creator.setAttribute(element, attribute, text);
      else if (text !== undefined && !drafts.hasText(element, text)) drafts.setText(element, text);
    }
  }
}
