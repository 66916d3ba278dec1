export { compileTemplate } from '../templates/extract.js';
export type { ParsedTemplate } from '../templates/template.js';
export { writeMarkup, type Notation } from '../toolbox/markup.js';
export { XmlNotation } from '../toolbox/to-xml.js';
