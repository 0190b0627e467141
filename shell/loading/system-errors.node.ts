import { causeOf } from "../../document/loading/diagnostics";

const UNKNOWN_AUTHORITY = "its certificate is from no authority that is trusted (--ca adds one)";

const CAUSES: Record<string, string> = {
  CERT_HAS_EXPIRED: "its certificate has expired, or this device's clock is wrong",
  CERT_NOT_YET_VALID: "its certificate is not valid yet, or this device's clock is wrong",
  DEPTH_ZERO_SELF_SIGNED_CERT: UNKNOWN_AUTHORITY,
  EACCES: "permission denied",
  EAI_AGAIN: "the host's name could not be looked up",
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection was cut",
  EEXIST: "a file stands where a folder should be",
  EHOSTUNREACH: "the host is unreachable",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENETUNREACH: "the network is unreachable",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a file stands where a folder should be",
  ENOTFOUND: "no such host",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ERR_INVALID_ARG_VALUE: "the name is not valid",
  ERR_TLS_CERT_ALTNAME_INVALID: "its certificate is for another host",
  EPROTO: "the server does not speak TLS",
  ETIMEDOUT: "the connection timed out",
  SELF_SIGNED_CERT_IN_CHAIN: UNKNOWN_AUTHORITY,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNKNOWN_AUTHORITY,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNKNOWN_AUTHORITY,
};

/** An error of the file system or the network in plain words, without the call and the path that Node adds. */
export function describeSystemError(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? causeOf(error);
}

export function plainError(error: unknown): Error {
  return new Error(describeSystemError(error), { cause: error });
}

export async function inPlainWords<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw plainError(error);
  }
}
