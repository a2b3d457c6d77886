/** Lines of code, one level deeper. Empty ones stay empty. */
export const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
