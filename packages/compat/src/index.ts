import * as api from './api.js';

export * from './api.js';

/** All of the above as one object, for `import xpath from …`. */
const xpath: typeof api = { ...api };
export default xpath;
