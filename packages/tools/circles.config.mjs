// Forbids circles of imports at run time. They are sought with the types erased, in a pass of their
// own: dependency-cruiser looks at one circle for each import, so a circle of types can hide a real one.
import layers from './dependency-cruiser.config.mjs';

// Jaxen's `DefaultNavigator.parseXPath` makes an XPath object, which needs a navigator.
const PARSE_XPATH_CIRCLE =
  '^packages/core/src/api/(default-navigator|base-xpath|context/context-support)\\.ts';

export default {
  forbidden: [
    {
      name: 'no-run-time-circle',
      severity: 'error',
      from: { pathNot: PARSE_XPATH_CIRCLE },
      to: { circular: true },
    },
  ],
  options: { ...layers.options, tsPreCompilationDeps: false },
};
