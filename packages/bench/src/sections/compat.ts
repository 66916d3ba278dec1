import * as compat from '@anyxpath/compat';
import { DocumentNavigator, parseXml } from '@anyxpath/dom';
import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { live, selecting } from '../engines.js';
import { meanRatio, median, time } from '../measure.js';
import { race } from '../race.js';
import { checkAnswer, figure, printTable, times } from '../report.js';
import { main, ROOT } from '../workloads.js';

/** The part of xml-crypto's `SignedXml` that is used here. */
interface SignedXml {
  addReference(reference: object): void;
  computeSignature(xml: string): void;
  getSignedXml(): string;
  getSignatureXml(): string;
  loadSignature(signature: string): void;
  checkSignature(xml: string): boolean;
}

type SignedXmlClass = new (options: object) => SignedXml;

const EXCLUSIVE_C14N = 'http://www.w3.org/2001/10/xml-exc-c14n#';

/** Loads a new copy of xml-crypto, with `xpath` resolved to a replacement if one is given. */
function loadXmlCrypto(replacement?: object): SignedXmlClass {
  for (const file of Object.keys(require.cache))
    if (file.includes('xml-crypto')) delete require.cache[file];
  const entry = require.resolve('xml-crypto');
  if (replacement) require.cache[createRequire(entry).resolve('xpath')]!.exports = replacement;
  return (require(entry) as { SignedXml: SignedXmlClass }).SignedXml;
}

/** The milliseconds that a new process takes to `require` a file. */
function loadTime(file: string): number {
  const script = `const start = performance.now(); require(process.argv[1]); console.log(performance.now() - start)`;
  return Number(execFileSync(process.execPath, ['-e', script, file], { encoding: 'utf8' }));
}

/** The two are loaded by turns, so that the machine's moods affect both alike. */
function loadRatio(): number {
  const [ours, theirs] = [join(ROOT, 'dist/cjs/compat.js'), require.resolve('xpath')];
  return median(Array.from({ length: 41 }, () => loadTime(ours) / loadTime(theirs)));
}

/** The drop-in's `select` against `DOMXPath`, and what it does for xml-crypto. */
export function dropIn(): void {
  const xml = main.xml(1);
  const document = parseXml(xml);
  const results = race(main, {
    direct: live(document, DocumentNavigator.getInstance()),
    select: selecting(compat.select, document),
  });

  const { privateKey, publicKey } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const [Before, After] = [loadXmlCrypto(), loadXmlCrypto(compat)];
  const signer = new After({
    privateKey,
    canonicalizationAlgorithm: EXCLUSIVE_C14N,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signer.addReference({
    xpath: '/*',
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', EXCLUSIVE_C14N],
  });
  signer.computeSignature(xml);
  const [before, after] = [Before, After].map((Verifier) =>
    time(() => {
      const verifier = new Verifier({ publicCert: publicKey });
      verifier.loadSignature(signer.getSignatureXml());
      checkAnswer('verification', String(verifier.checkSignature(signer.getSignedXml())), 'true');
    }),
  );

  printTable(`${main.name}: the drop-in for xpath`, [
    ['measure', 'result'],
    ["select, as a multiple of DOMXPath's time", times(meanRatio(results.select, results.direct))],
    ["loading, as a multiple of xpath's time", times(loadRatio())],
    ['xml-crypto verifies the signed document, with xpath', `${figure(before)} ms`],
    ['the same, with the drop-in', `${figure(after)} ms (${times(before / after)} as fast)`],
  ]);
}
