import { causeOf } from "../../document/loading/diagnostics";

const CAUSES: Record<string, string> = {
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
};

/** An error of the file system or the network in plain words, without the call and the path that Node adds. */
export function describeSystemError(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? causeOf(error);
}
