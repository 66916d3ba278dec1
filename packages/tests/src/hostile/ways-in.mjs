// Runs cases of one document through one way in, against the built package. It reads them from its
// standard input, and prints a line for each: the outcome, and the seconds of CPU that it took.
import { createReadStream, readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { URL } from 'node:url';

// Only from inside the root package does its own name resolve.
const requireAsUser = createRequire(new URL('../../../../package.json', import.meta.url));
const { EXSLT_SETS, extraFunctions, indexDocument, toObject } = requireAsUser('anyxpath');
const dom = requireAsUser('anyxpath/dom');
const xml = requireAsUser('anyxpath/xml');

const { way, file, chunkSize, readOptions, cases } = JSON.parse(readFileSync(0, 'utf8'));
const reading = { ...readOptions, onWarning() {} };

/** Reads the document when it is first needed, so that a refusal is the outcome of a case. */
function once(read) {
  let document;
  return () => (document ??= read(readFileSync(file)));
}
const live = once((bytes) => dom.parseXml(bytes, reading));
const indexed = once(() => indexDocument(live(), dom.DocumentNavigator.getInstance()));
const compact = once((bytes) => xml.parseXml(bytes, reading));

function select(library, XPath, document, query, { template, sortBy, ...options }) {
  if (template) return library.extract([query, template], document, options);
  return new XPath(query, options).selectNodes(document, { sortBy });
}

async function* inChunks() {
  for await (const bytes of createReadStream(file))
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
}

/** Each gives the number of matches. */
const WAYS = {
  live: (query, options) => select(dom, dom.DOMXPath, live(), query, options).length,
  indexed: (query, options) => select(dom, dom.DOMXPath, indexed(), query, options).length,
  compact: (query, options) => select(xml, xml.XmlXPath, compact(), query, options).length,
  template: (query, options) => WAYS.compact(query, { template: { name: 'name()' }, ...options }),
  async stream(query, { template, ...options }) {
    const all = { ...reading, ...options };
    const matches = template
      ? xml.extractStream([query, template], inChunks(), all)
      : xml.streamXml(inChunks(), query, all);
    let count = 0;
    while (!(await matches.next()).done) count++;
    return count;
  },
  edit(query, options) {
    const nodes = new xml.XmlXPath(query, options).selectNodes(compact());
    const edit = xml.editXml(compact());
    for (const node of nodes) {
      if (node.nodeType === 1) edit.setAttribute(node, 'seen', 'yes');
      else edit.setValue(node, 'seen');
    }
    edit.toBytes();
    return nodes.length;
  },
};

const asObject = (node) => toObject(node, xml.XmlNavigator.getInstance());

/** The outcomes of all calls, each once, so that one which changes with the count of calls shows. */
async function outcomeOf(query, { repeat = 1, asObjects, ...given }) {
  const namespaces = { set: EXSLT_SETS };
  const options = { functions: extraFunctions, extendedSyntax: true, namespaces, ...given };
  if (asObjects) options.template = asObject;
  const outcomes = new Set();
  for (let i = 0; i < (['stream', 'edit'].includes(way) ? 1 : repeat); i++) {
    try {
      outcomes.add(await WAYS[way](query, options));
    } catch (error) {
      outcomes.add(error.code ?? String(error));
    }
  }
  return [...outcomes].join(', then ');
}

for (const [query, options] of cases) {
  const before = process.cpuUsage();
  const outcome = await outcomeOf(query, options);
  writeSync(1, `${JSON.stringify([outcome, process.cpuUsage(before).user / 1e6])}\n`);
}
