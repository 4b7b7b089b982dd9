// Remakes fixtures/signed with throwaway keys, and prints what Poppler says of each file. Needs openssl and pdfsig.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { typewritten } from '../tests/generator/pdf-file.js';
import { objectOf, revised, signed } from '../tests/generator/pdf-revision.js';

const FOLDER = 'fixtures/signed';
const scratch = mkdtempSync(join(tmpdir(), 'aurigent-keys-'));
const openssl = (command, input) => execFileSync('openssl', command.split(' '), { cwd: scratch, input, stdio: 'pipe' });

const curve = (name) => `ec -pkeyopt ec_paramgen_curve:${name}`;
const KEYS = {
  RSA: 'rsa:2048',
  P256: curve('P-256'),
  P521: curve('P-521'),
  Brainpool: curve('brainpoolP256r1'),
  Koblitz: curve('secp256k1'),
};
for (const [name, kind] of Object.entries(KEYS))
  openssl(
    `req -x509 -nodes -days 3650 -newkey ${kind} -subj /CN=${name}-desk/O=Example -keyout ${name}.key -out ${name}.pem`,
  );

const by =
  (key, flags = '-md sha256') =>
  (bytes) =>
    openssl(`cms -sign -binary -outform DER -nosmimecap -signer ${key}.pem -inkey ${key}.key ${flags}`, bytes);

const record = typewritten(readFileSync('src/ui/samples/record.txt', 'utf8'));
const rsa = signed(record, by('RSA'));
const FILES = {
  rsa,
  'rsa-pss': signed(record, by('RSA', '-md sha384 -keyopt rsa_padding_mode:pss')),
  'rsa-no-attributes': signed(record, by('RSA', '-md sha512 -noattr')),
  'rsa-sha1': signed(record, by('RSA', '-md sha1')),
  'no-certificate': signed(record, by('RSA', '-nocerts')),
  'ecdsa-cades': signed(record, by('P256', '-md sha256 -cades'), 'ETSI.CAdES.detached'),
  'ecdsa-key-identifier': signed(record, by('P521', '-md sha512 -keyid')),
  'ecdsa-brainpool': signed(record, by('Brainpool')),
  'ecdsa-other-curve': signed(record, by('Koblitz')),
  twice: signed(rsa, by('P256')),
  'revised-and-signed-again': signed(revised(rsa, { 4: objectOf(rsa, 4).replace('twelve', 'eleven') }), by('P256')),
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, bytes] of Object.entries(FILES)) {
  writeFileSync(`${FOLDER}/${name}.pdf`, bytes);
  const { stdout } = spawnSync('pdfsig', ['-nocert', `${FOLDER}/${name}.pdf`], { encoding: 'utf8' });
  console.log(name, stdout.match(/(?<=Signature Validation: ).*/g));
}
rmSync(scratch, { recursive: true });
