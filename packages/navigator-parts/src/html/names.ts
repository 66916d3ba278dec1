// Core holds these, since `createNavigator` needs them too.
export {
  ATTRIBUTE_PREFIXES,
  FOREIGN_ROOTS,
  HTML_HOSTS,
  XHTML_NAMESPACE,
} from '@anyxpath/core/internal';
