// HTML's rules for names, which `createNavigator` shares with the navigators of linkedom and domhandler.
export {
  ATTRIBUTE_PREFIXES,
  FOREIGN_ROOTS,
  HTML_HOSTS,
  htmlAttributeNamespace,
  htmlDeclarations,
  XHTML_NAMESPACE,
} from '../create-navigator/html-names.js';
