export { extractStream } from './extract-stream.js';
export type { StreamOptions } from './open-stream.js';
export type { XmlSource } from './source.js';
export { streamXml } from './stream-xml.js';
