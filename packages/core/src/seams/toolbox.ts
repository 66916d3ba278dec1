// The command and the playground fill a template that a user has typed, on a tree of any format.
export { compileTemplate } from '../templates/extract.js';

// The command makes records and new values at each of many matches, without starting afresh at each.
export { ExpressionAtEach, TemplateAtEach, type ContextNodes } from '../templates/each-node.js';

// A stream plans from a template's expressions, and fills it at the rows of one chunk after another.
export { ItemProgram, RowsProgram } from '../templates/item-program.js';
export {
  functionsOf,
  parseTemplate,
  withKey,
  type ParsedTemplate,
  type TemplatePart,
} from '../templates/template.js';

// Markup that is indented, coloured or cut short is written in pieces, by a notation of the sibling's own.
export { writeMarkup, type Notation } from '../toolbox/markup.js';
export { XmlNotation } from '../toolbox/to-xml.js';

// The command and the playground have their own names for options, and their own bindings for names.
export { explainWith } from '../toolbox/explain/explain.js';
export { uniquePathsWith } from '../toolbox/paths.js';

// A streamed record tells `explain` which of its nodes lack their content.
export type { PartialIndex } from '../toolbox/explain/record-diagnosis.js';
