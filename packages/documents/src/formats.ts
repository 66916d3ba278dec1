import { readHtml, skipLeadingComments } from '@anyxpath/navigator-parts/html/read-html';
import { declaredLabel, encodingOfLabel } from '@anyxpath/reader/decoder';
import { decodeText } from '@anyxpath/reader/encoding/text';

/** The formats that can be read. `jsonl` is JSON Lines. */
export const FORMATS = ['xml', 'html', 'json', 'jsonl'] as const;

/** The name of a format. */
export type Format = (typeof FORMATS)[number];

/** A format is guessed from this many bytes or characters. */
export const HEAD_LENGTH = 65_536;

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const EXTENSIONS: Readonly<Record<Format, ReadonlySet<string>>> = {
  xml: words(
    `xml xhtml xht svg xsd xsl xslt rss atom wsdl kml gpx opml xlf xliff xaml axaml resx resw osm
    csproj fsproj vbproj vcxproj vcproj sqlproj wixproj shproj projitems slnx nuspec pubxml wxs wxi
    wxl appxmanifest vsixmanifest runsettings ruleset edmx storyboard xib xcscheme xcworkspacedata
    entitlements iml fxml jrxml jmx tld xmi bpmn dita ditamap dbk fb2 opf ncx mathml graphml gexf
    tcx tmx xbrl xspf xul xmp musicxml`,
  ),
  html: words('html htm'),
  json: words('json jsonc'),
  jsonl: words('jsonl ndjson'),
};

/** These name XML files, but also INI files, Java properties, binary data and more. */
const SHARED_EXTENSIONS = words(
  `config plist props targets proj filters settings manifest pom rdf owl gml ui qrc glade sch rng
  mpd dae launch policy`,
);

function extensionOf(name: string): string {
  return /\.([^./\\]+?)(?:\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
}

/** The format that a file's name shows, gzipped or not. */
export function formatOfName(name: string): Format | undefined {
  const extension = extensionOf(name);
  return FORMATS.find((format) => EXTENSIONS[format].has(extension));
}

/** Whether a name is common for XML and for other things too, so that {@link looksLikeXml} must decide. */
export function hasSharedExtension(name: string): boolean {
  return SHARED_EXTENSIONS.has(extensionOf(name));
}

/** The start of a document as text, without leading white space. */
export function startOf(source: string | Uint8Array): string {
  const head =
    typeof source === 'string' ? source.slice(0, HEAD_LENGTH) : source.subarray(0, HEAD_LENGTH);
  return decodeText(head, () => 'utf-8', false).trimStart();
}

/** Whether a document starts as XML does. Apache's `<VirtualHost *:80>` and PHP's `<?php` do not. */
export function looksLikeXml(source: string | Uint8Array): boolean {
  const start = startOf(source);
  return /^<(?:\?xml|!--|!DOCTYPE\s|[^\s<>/?!]+(?:\s*\/?>|\s+[^\s<>="']+\s*=))/.test(start);
}

/** The format that a document's start shows. With `recover`, text may stand before XML. */
export function guessFormat(source: string | Uint8Array, recover = false): Format | undefined {
  const start = startOf(source);
  if (/^(?:[[{]|\/[/*])/.test(start) && !(recover && /<\?xml\s/.test(start))) return 'json';
  if (/^<(?:!doctype\s+html|html|head|body)[\s>]/i.test(skipLeadingComments(start))) return 'html';
  return start.startsWith('<') || (recover && source.length > 0) ? 'xml' : undefined;
}

/**
 * The text of a file, in the encoding that its format's rules give. Invalid bytes become U+FFFD, or
 * with `isFatal` are an error, except in HTML.
 */
export function decodeDocument(bytes: Uint8Array, format: Format, isFatal = false): string {
  if (format === 'html') return readHtml(bytes);
  const pickEncoding = (): string =>
    format === 'xml' ? encodingOfLabel(declaredLabel(bytes)) : 'utf-8';
  return decodeText(bytes, pickEncoding, isFatal);
}
