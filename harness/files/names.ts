/** The names that solvers usually give to their columns. */
import { COORDINATES, FIELDS } from '../../references/problem.js';

/** Volume means that a time series may hold. Any other quantity goes by the name that its case gives it. */
export const SERIES = ['energy', 'dissipation', 'enstrophy'] as const;
export const ROLES: readonly string[] = [...COORDINATES, 't', ...FIELDS, ...SERIES];

function alongAxis(axis: number): [string, string][] {
  const letter = COORDINATES[axis];
  const place = `(?:points?|coord(?:inate)?s?|pos(?:ition)?|cellcent(?:er|re)s?)`;
  return [
    [letter, `c?${letter}|${letter}(?:c|cell|cent(?:er|re)|${place})|${place}(?:${letter}|${axis})|x${axis + 1}v?`],
    [
      `u${letter}`,
      // ParaView counts components from 0 after a colon; Athena and most Fortran codes count from 1.
      `${'uvw'[axis]}(?:vel(?:ocity)?)?|(?:[uv]|vel(?:ocity)?)(?:${letter}|:${axis})|${letter}vel(?:ocity)?|vel(?:ocity)?(?:${axis + 1}|${'uvw'[axis]})`,
    ],
  ];
}

const SPELLINGS: readonly (readonly [role: string, pattern: string])[] = [
  ...[0, 1, 2].flatMap(alongAxis),
  ['t', 't|time'],
  ['density', 'density|dens?|rho|ρ'],
  ['pressure', '(?:static)?pressure|p|pres|press|prs'],
  ['temperature', 'temperature|temp|theta'],
  ['bx', 'bx|b:0'],
  ['by', 'by|b:1'],
  ['concentration', 'concentration|conc'],
  ['energy', '(?:kinetic)?energy|ke|ek|ekin|tke'],
  ['dissipation', 'dissipation(?:rate)?|diss|eps|epsilon|dedt'],
  ['enstrophy', 'enstrophy|enst|ens'],
  // These two mean something only where the flow varies along one axis.
  ['position', 'position|pos|distance|arclength'],
  ['velocity', 'velocity|vel'],
];
const PATTERNS = SPELLINGS.map(([role, pattern]) => [role, new RegExp(`^(?:${pattern})$`)] as const);

/** Words that say only that a column is the solver's own result. */
const OWN = /^(?:lbm?|num|numeric(?:al)?|sim|simulated|simulation|computed|calc|phys|physical|result|solver|cfd)$/;
const NOT_A_RESULT = /exac|anal|theor|ghia|(?:^| )(?:ex|ref|reference|true|err|error|diff|expected|target)(?: |$)/;

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_.()[\]{}-]+/)
    .filter(Boolean);
}

/** Whether the name marks the author's own reference values, or a difference from them. */
export const isReference = (name: string): boolean => NOT_A_RESULT.test(wordsOf(name).join(' '));

/** In brackets only a unit is passed over: "u (exact)" and "u (old)" are not plainly u. */
const UNIT = /[[(](?:[\s\d/^*.·²³°-]|c?m|s|kg|pa|k|lu|si|[xyzt],?)*[\])]\s*$/i;

/** What a column of this name holds: one of ROLES, `position`, `velocity`, or nothing known. */
export function roleOf(name: string): string | undefined {
  if (name.length > 80 || isReference(name)) return undefined;
  const bare = name
    .replace(/^\s*(?:\d+:|\[\d+\]=)/, '')
    .replace(/^(U|velocity)(?:_|\[)([012])\]?$/, '$1:$2')
    .replace(UNIT, '');
  const key = wordsOf(bare)
    .filter((word) => !OWN.test(word))
    .join('')
    .replace(/^phys|(?<=points|coordinates):|\//g, '');
  return PATTERNS.find(([, pattern]) => pattern.test(key))?.[0];
}
