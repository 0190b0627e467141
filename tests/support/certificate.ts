import { generateKeyPairSync, sign } from "node:crypto";

/** One value in DER: its tag, its length and its content. */
function der(tag: number, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const objectId = (hex: string) => der(0x06, Buffer.from(hex, "hex"));
const ECDSA_WITH_SHA256 = sequence(objectId("2a8648ce3d040302"));
const COMMON_NAME = objectId("550403");

/** A self-signed certificate for a host's name (https://www.rfc-editor.org/rfc/rfc5280#section-4.1), in PEM. */
export function makeCertificate(host: string, notAfter = "21000101000000Z"): { cert: string; key: string } {
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const name = sequence(der(0x31, sequence(COMMON_NAME, der(0x0c, host))));
  const validity = sequence(der(0x18, "20000101000000Z"), der(0x18, notAfter));
  const key = publicKey.export({ type: "spki", format: "der" });
  const signed = sequence(der(0x02, Buffer.of(1)), ECDSA_WITH_SHA256, name, validity, name, key);
  const whole = sequence(signed, ECDSA_WITH_SHA256, der(0x03, Buffer.of(0), sign("sha256", signed, privateKey)));
  return {
    cert: `-----BEGIN CERTIFICATE-----\n${whole.toString("base64").replace(/.{1,64}/g, "$&\n")}-----END CERTIFICATE-----\n`,
    key: privateKey.export({ type: "pkcs8", format: "pem" }).toString(),
  };
}
