/** The options of `XMLParser` that decide the shape of its output. Pass the whole object. */
export interface ParserOptions {
  attributeNamePrefix?: string;
  attributesGroupName?: string | false;
  textNodeName?: string;
  cdataPropName?: string | false;
  commentPropName?: string | false;
  ignoreAttributes?: unknown;
  processEntities?: boolean | { enabled?: boolean };
  preserveOrder?: boolean;
}

/** How the parser's output spells each kind of node. */
export interface Keys {
  /** `null` if attributes were ignored and have no prefix, so that no key can be one. */
  readonly attributePrefix: string | null;
  readonly attributeGroup: string | null;
  readonly text: string;
  readonly cdata: string;
  readonly comment: string;
  /** Whether references such as `&amp;` are still to be decoded. */
  readonly isEncoded: boolean;
}

/** The keys under given options. No element can be called `#cdata` or `#comment`, so they are safe defaults. */
export function keysOf(options: ParserOptions = {}): Keys {
  const { attributeNamePrefix = '@_', ignoreAttributes = true, processEntities = true } = options;
  return {
    attributePrefix:
      attributeNamePrefix === '' && ignoreAttributes === true ? null : attributeNamePrefix,
    attributeGroup: options.attributesGroupName || null,
    text: options.textNodeName ?? '#text',
    cdata: options.cdataPropName || '#cdata',
    comment: options.commentPropName || '#comment',
    isEncoded:
      processEntities === false ||
      (typeof processEntities === 'object' && processEntities.enabled === false),
  };
}
