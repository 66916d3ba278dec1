// Where white space may be added to HTML. A browser ignores it beside a block, and shows it as a
// space anywhere else: `<b>un</b><i>broken</i>` is one word only while it stays on one line.
import type { AnyNode, Element } from 'domhandler';

/** The elements that start and end a line by the default style sheet (HTML §15.3). */
const BLOCKS = new Set(
  `address article aside blockquote body br caption center col colgroup dd details dialog dir div dl
  dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr
  html legend li listing main menu nav ol optgroup option p pre search section summary table tbody
  td tfoot th thead tr ul xmp`.split(/\s+/),
);

/** The elements that are not shown, and so neither join nor separate the words around them. */
const UNSEEN = new Set(['base', 'link', 'meta', 'script', 'style', 'template', 'title']);

/** The blocks that show their white space as it is written. */
const PREFORMATTED = new Set(['listing', 'pre', 'xmp']);

const NOT_SPACE = /[^ \t\r\n\f]/;

function isBlock({ name, attribs }: Element): boolean {
  return BLOCKS.has(name) && !('hidden' in attribs) && !/display/i.test(attribs.style ?? '');
}

/** Whether some siblings hold no text of their own, and no two inline elements among them touch. */
export function canStandOnOwnLines(siblings: readonly AnyNode[]): boolean {
  let hasMarkup = false;
  let followsInline = false;
  for (const node of siblings) {
    if (node.type === 'cdata') return false;
    if (node.type === 'text') {
      if (NOT_SPACE.test(node.data)) return false;
      if (node.data !== '') followsInline = false;
      continue;
    }
    hasMarkup = true;
    if (!('attribs' in node) || UNSEEN.has(node.name)) continue;
    const isInline = !isBlock(node);
    if (isInline && followsInline) return false;
    followsInline = isInline;
  }
  return hasMarkup;
}

/** Whether each child of an element can have a line of its own, with the words staying the same. */
export function canIndent(element: Element, children: readonly AnyNode[]): boolean {
  const { name, attribs } = element;
  const keepsSpace =
    PREFORMATTED.has(name) ||
    attribs['xml:space'] === 'preserve' ||
    /white-space/i.test(attribs.style ?? '');
  return isBlock(element) && !keepsSpace && canStandOnOwnLines(children);
}
