// Writes the public API to packages/tools/api. With --check, fails if that is out of date.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { join } from 'node:path';
import { entriesOf, isPublicEntry, published, ROOT } from './workspace.mjs';

const isCheck = process.argv.includes('--check');

for (const pkg of published) {
  for (const entry of entriesOf(pkg).filter(isPublicEntry)) {
    const name = [pkg.name, ...entry.split('/').filter((part) => part !== 'index')].join('-');
    const file = join(pkg.path, `dist/cjs/${entry}.d.ts`);
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(pkg.path, 'package.json'),
      configObject: {
        projectFolder: pkg.path,
        mainEntryPointFilePath: file,
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            compilerOptions: { strict: true, module: 'nodenext', types: [], skipLibCheck: true },
            files: [file],
          },
        },
        apiReport: {
          enabled: true,
          includeForgottenExports: true,
          reportFileName: name,
          reportFolder: join(ROOT, 'packages/tools/api'),
          reportTempFolder: join(ROOT, 'node_modules/.cache/api'),
        },
      },
    });
    const { succeeded, apiReportChanged } = Extractor.invoke(config, {
      localBuild: !isCheck,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    });
    if (isCheck && apiReportChanged)
      console.error(`The API of ${name} has changed. If no program breaks, run: npm run api`);
    if (!succeeded) process.exitCode = 1;
  }
}
