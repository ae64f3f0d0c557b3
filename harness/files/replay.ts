type Flag = string | number | readonly string[] | Readonly<Record<string, string | number>> | undefined;

/** The arguments of a command on files. A list repeats its flag, and a record becomes `key=value,key=value`. */
export function replayOf(command: string, files: readonly string[], flags: Readonly<Record<string, Flag>>): string[] {
  const valuesOf = (flag: Flag): string[] => {
    if (Array.isArray(flag)) return flag;
    if (typeof flag !== 'object') return flag === undefined ? [] : [String(flag)];
    const pairs = Object.entries(flag).map((pair) => pair.join('='));
    return pairs.length > 0 ? [pairs.join()] : [];
  };
  const given = Object.entries(flags).flatMap(([name, flag]) =>
    valuesOf(flag).flatMap((value) => [`--${name}`, value]),
  );
  return ['boltzmark', command, ...files, ...given];
}
