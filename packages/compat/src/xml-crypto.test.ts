import { generateKeyPairSync } from 'node:crypto';
import { createRequire } from 'node:module';
import * as compat from './index.js';

const C14N = 'http://www.w3.org/2001/10/xml-exc-c14n#';

/** The real xml-crypto, with its `xpath` resolved to this package as an override would. */
function loadXmlCrypto(used) {
  const traced = new Proxy(compat, { get: (target, name) => (used.add(name), target[name]) });
  jest.setMock(createRequire(require.resolve('xml-crypto')).resolve('xpath'), traced);
  return require('xml-crypto');
}

it('lets xml-crypto sign a document, verify it, and reject it once altered', () => {
  const used = new Set();
  const { SignedXml } = loadXmlCrypto(used);
  const { privateKey, publicKey } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  const signer = new SignedXml({
    privateKey,
    canonicalizationAlgorithm: C14N,
    signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
  });
  signer.addReference({
    xpath: "//*[local-name(.) = 'Assertion']",
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
    transforms: [C14N],
  });
  signer.computeSignature(
    '<r xmlns:s="urn:s"><s:Assertion><s:Name>ana<![CDATA[@a]]></s:Name></s:Assertion></r>',
  );
  const verify = (xml) => {
    const verifier = new SignedXml({ publicCert: publicKey });
    verifier.loadSignature(signer.getSignatureXml());
    return verifier.checkSignature(xml);
  };
  expect(verify(signer.getSignedXml())).toBe(true);
  expect(verify(signer.getSignedXml().replace('>ana<', '>eve<'))).toBe(false);
  expect([...used]).toEqual(expect.arrayContaining(['select', 'select1', 'selectWithResolver']));
});
