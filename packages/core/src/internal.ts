// What sibling packages need of core beyond its public API. Nothing here is promised to users.
export { resolveFunction, resolveVariable } from './api/binding.js';
export type { Compiler, Frequency } from './compile/compiler.js';
export { INDEX_PATHS, type IndexPaths } from './document-index/fast-paths/index-paths.js';
export { NONE, type Columns, type Name } from './document-index/columns.js';
export { NodeTable } from './document-index/node-table.js';
export { isNameMatch } from './document-index/selections.js';
export { compileTemplate } from './templates/extract.js';
export type { ParsedTemplate } from './templates/template.js';
export { writeMarkup, type Notation } from './toolbox/markup.js';
export { XmlNotation } from './toolbox/to-xml.js';
export { define, signatureOf } from './functions/define.js';
export { COMPARE, mirror } from './model/values/comparisons.js';
export { parseNumber } from './model/values/numbers.js';
export type { Evaluator, Run } from './runtime/run.js';
export { isScalar } from './model/values/conversions.js';
export { setOwn } from './model/values/records.js';
export { Analysis, EFFECTS, NODE, type StaticType } from './rewrite/analysis.js';
export { CONTEXT_NODE, isComparison, isContextNode, relativePath } from './syntax/forms.js';
export { isNCName } from './syntax/lexer.js';

export { AXES, qualifiedName } from './syntax/step.js';
