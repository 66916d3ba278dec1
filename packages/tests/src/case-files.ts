import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of the repository. */
export const ROOT = join(__dirname, '../../..');

function read(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** The W3C XML Conformance Test Suite, which stands outside the repository, or `undefined`. */
export const XML_CASES = read(join(ROOT, '../shared/conformance/xml.json'));

/** The folder of files as people have them, and what the command prints for each, or `undefined`. */
export const INPUTS = join(ROOT, '../shared/inputs');
export const INPUT_CASES = read(join(INPUTS, 'cases.json'));

/** The case files by name. Jaxen's stands outside the repository, and is `undefined` if absent. */
export const CASE_FILES = {
  edges: read(join(__dirname, '../conformance/edges.json')),
  cases: read(join(__dirname, '../conformance/cases.json')),
  jaxen: read(join(ROOT, '../shared/conformance/jaxen.json')),
};
