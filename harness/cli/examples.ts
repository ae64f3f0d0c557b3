/** The examples at the foot of a command's help. */
export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  boltzmark ${line}`).join('\n')}`;
