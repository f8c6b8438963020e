export interface TypingOperations {
  type: {
    request: { source: string; derive?: boolean };
    response: { typable: boolean; type?: string; reason?: string };
  };
}
