/** The options of `XMLParser` that decide the shape of its output. Pass the whole object. */
export interface ParserOptions {
  /** What stands before an attribute's name in a key. */
  attributeNamePrefix?: string;
  /** The key under which attributes are grouped. */
  attributesGroupName?: string | false;
  /** The key of text. */
  textNodeName?: string;
  /** The key of CDATA sections. */
  cdataPropName?: string | false;
  /** The key of comments. */
  commentPropName?: string | false;
  /** Whether attributes were left out, as they are by default. */
  ignoreAttributes?: unknown;
  /** Whether the parser decoded references. */
  processEntities?: boolean | { enabled?: boolean };
  /** Whether the output has the ordered shape. */
  preserveOrder?: boolean;
}

/** How the parser's output spells each kind of node. */
export interface Keys {
  readonly attributePrefix: string;
  /** Whether a key with that prefix is an element all the same, since attributes were ignored. */
  readonly hasNoAttributes: boolean;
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
    attributePrefix: attributeNamePrefix,
    // A prefix that can start no name is trusted anyway, so that options can be left out.
    hasNoAttributes: ignoreAttributes === true && /^(?:$|[\p{L}_:])/u.test(attributeNamePrefix),
    attributeGroup: options.attributesGroupName || null,
    text: options.textNodeName ?? '#text',
    cdata: options.cdataPropName || '#cdata',
    comment: options.commentPropName || '#comment',
    isEncoded:
      processEntities === false ||
      (typeof processEntities === 'object' && processEntities.enabled === false),
  };
}
