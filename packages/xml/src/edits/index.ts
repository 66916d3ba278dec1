export { editXml, type XmlEdit } from './edit-xml.js';
export { escapeXml } from './escaping.js';
