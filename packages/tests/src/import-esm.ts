import { constants, runInThisContext } from 'node:vm';

/** Imports a package that is ESM alone, through Node's own loader, since jest's cannot. */
export function importEsm(name) {
  return runInThisContext('(name) => import(name)', {
    filename: __filename,
    importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  })(name);
}
