// Run where `xpath` is overridden: xml-crypto must get the drop-in, and work with it.
import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { createRequire } from 'node:module';

import { SignedXml } from 'xml-crypto';

const inside = createRequire(createRequire(import.meta.url).resolve('xml-crypto'));
assert.equal(inside('xpath/package.json').name, process.argv[2]);
assert.equal(inside('xpath/xpath').select, inside('xpath').select);

const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const c14n = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const signer = new SignedXml({
  privateKey,
  canonicalizationAlgorithm: c14n,
  signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
});
signer.addReference({
  xpath: '//a',
  digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  transforms: [c14n],
});
signer.computeSignature('<r><a>true</a></r>');
for (const text of ['true', 'false']) {
  const verifier = new SignedXml({ publicCert: publicKey });
  verifier.loadSignature(signer.getSignatureXml());
  assert.equal(
    String(verifier.checkSignature(signer.getSignedXml().replace('>true<', `>${text}<`))),
    text,
  );
}
