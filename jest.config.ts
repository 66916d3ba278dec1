import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/src/**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  testTimeout: 60_000,
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          module: 'commonjs',
          target: 'es2022',
          allowJs: true,
          isolatedModules: true,
          esModuleInterop: true,
        },
      },
    ],
  },
  // Packages that are ESM alone are converted. For linkedom, which depends on one, that is its single-file build.
  transformIgnorePatterns: ['/node_modules/(?!.*(linkedom/worker\\.js$|@exodus))', '/dist/'],
  moduleNameMapper: {
    '^linkedom$': '<rootDir>/node_modules/linkedom/worker.js',

    '^@anyxpath/([^/]+)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^@anyxpath/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'],
  },
};

export default config;
