export { compileTemplate } from '../templates/extract.js';
export { ItemProgram, RowsProgram } from '../templates/item-program.js';
export {
  functionsOf,
  parseTemplate,
  partsOf,
  withKey,
  type ParsedTemplate,
  type TemplatePart,
} from '../templates/template.js';
export { writeMarkup, type Notation } from '../toolbox/markup.js';
export { XmlNotation } from '../toolbox/to-xml.js';
export { explainWith } from '../toolbox/explain/explain.js';
export type { PartialIndex } from '../toolbox/explain/record-diagnosis.js';
export { uniquePathsWith } from '../toolbox/paths.js';
