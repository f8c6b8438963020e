import type { ErrorCode, Failure } from './protocol/index.js';

export function failure(code: ErrorCode, message: string): Failure {
  return { ok: false, error: { code, message } };
}

export function causeOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
