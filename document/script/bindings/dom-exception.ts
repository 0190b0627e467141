import { expose } from "./interfaces";

/** https://webidl.spec.whatwg.org/#dfn-error-names-table, in the order of the legacy codes. */
const CODES = `IndexSize - HierarchyRequest WrongDocument InvalidCharacter - NoModificationAllowed NotFound NotSupported
  InUseAttribute InvalidState Syntax InvalidModification Namespace InvalidAccess - TypeMismatch Security Network Abort
  URLMismatch QuotaExceeded Timeout InvalidNodeType DataClone`.split(/\s+/);

export class DOMException extends Error {
  constructor(message = "", name = "Error") {
    super(message);
    Object.defineProperty(this, "name", { value: `${name}`, configurable: true });
  }

  get code(): number {
    return CODES.indexOf(this.name.replace(/Error$/, "")) + 1;
  }
}

/** An error that the engine or the platform threw, as one of this realm. */
export function ownError(error: unknown): unknown {
  if (error instanceof Error) return error;
  const { name, message } = error as Error;
  const type = { Error, TypeError, RangeError, SyntaxError }[name];
  return type ? new type(message) : new DOMException(message, name);
}

export function withOwnErrors<Result>(steps: () => Result): Result {
  try {
    return steps();
  } catch (error) {
    throw ownError(error);
  }
}

expose({ DOMException });
