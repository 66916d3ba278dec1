export { editXml, type XmlEdit } from './edit-xml.js';
