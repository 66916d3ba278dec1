import { generateKeyPairSync } from 'node:crypto';
import { createRequire } from 'node:module';
import * as compat from './index.js';
import * as legacy from './legacy.js';

const C14N = 'http://www.w3.org/2001/10/xml-exc-c14n#';

const XPATH = createRequire(require.resolve('xml-crypto')).resolve('xpath');
const real = require(XPATH);

const { privateKey, publicKey } = generateKeyPairSync('rsa', {
  modulusLength: 2048,
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
});

/** The real xml-crypto, with its `xpath` resolved to another package as an override would. */
function loadXmlCrypto(replacement, used = new Set()) {
  jest.resetModules();
  jest.setMock(
    XPATH,
    new Proxy(replacement, { get: (target, name) => (used.add(name), target[name]) }),
  );
  return require('xml-crypto');
}

it.each([
  '<b Id="x"/>',
  '<b ID="x"/>',
  '<b p:Id="x"/>',
  '<b xmlns:p="" p:Id="x"/>',
  '<b xmlns:p="urn:p" p:Id="x"/>',
  '<b xmlns:Id="x"/>',
  '<b xml:id="x"/>',
  '<b Id="y" p:Id="x"/>',
])('lets xml-crypto reject the repeated ID in %s, as xpath does', (intruder) => {
  for (const api of [real, legacy]) {
    const { SignedXml } = loadXmlCrypto(api);
    const signer = new SignedXml({
      privateKey,
      canonicalizationAlgorithm: C14N,
      signatureAlgorithm: 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256',
    });
    signer.addReference({
      xpath: '//a',
      digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
      transforms: [C14N],
    });
    signer.computeSignature('<r><a Id="x">1</a></r>');
    const verifier = new SignedXml({ publicCert: publicKey });
    verifier.loadSignature(signer.getSignatureXml());
    expect(() =>
      verifier.checkSignature(signer.getSignedXml().replace('</a>', `</a>${intruder}`)),
    ).toThrow('same value for the ID');
  }
});

it('lets xml-crypto sign a document, verify it, and reject it once altered', () => {
  const used = new Set();
  const { SignedXml } = loadXmlCrypto(compat, used);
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
