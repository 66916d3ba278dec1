export type { XmlSource } from './chunks.js';
export { streamXml, type StreamOptions } from './stream-xml.js';
