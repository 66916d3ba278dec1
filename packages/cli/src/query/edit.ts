import { editXml, XmlNode } from '@anyxpath/xml';
import { requireNodeResults, type Job, type Piece } from './job.js';

/** The nodes that are inside none of the others. All are in document order. */
function outermost(nodes: readonly XmlNode[]): XmlNode[] {
  let past = 0;
  return nodes.filter((node) => {
    const row = XmlNode.rowOf(node);
    if (row < past) return false;
    past = XmlNode.indexOf(node).end[row];
    return true;
  });
}

/** Applies `--set` or `--delete` to the results. Gives what to print: the document, or nothing under `-i`. */
export function* applyEdit(
  job: Job,
  document: XmlNode,
  bytes: Uint8Array,
  results: readonly unknown[],
): Generator<Piece, Uint8Array | undefined> {
  const { set, inPlace } = job.settings;
  requireNodeResults(results, '--set and --delete need');
  let edited = bytes;
  if (results.length > 0) {
    const edit = editXml(document);
    if (set === undefined) for (const node of outermost(results as XmlNode[])) edit.remove(node);
    else for (const node of results as XmlNode[]) edit.setValue(node, set);
    edited = edit.toBytes();
  }
  if (!inPlace) yield edited;
  return inPlace && Buffer.compare(edited, bytes) !== 0 ? edited : undefined;
}
