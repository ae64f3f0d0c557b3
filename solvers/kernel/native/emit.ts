/** A program as C: the body of the loop in kernel.c. */
import { readFileSync } from 'node:fs';
import { ARITHMETIC } from '../evaluator.js';
import type { Operator } from '../expression.js';
import type { Program } from '../kernel.js';

const SOURCE: Readonly<Record<Operator, (...operands: string[]) => string>> = {
  ...ARITHMETIC,
  sqrt: (a) => `root(${a})`,
  abs: (a) => `magnitude(${a})`,
  min: (a, b) => `if_less(${b}, ${a}, ${b}, ${a})`,
  max: (a, b) => `if_less(${a}, ${b}, ${b}, ${a})`,
  ifLess: (...operands) => `if_less(${operands.join(', ')})`,
};

export const cSource = (file: string): string => readFileSync(new URL(file, import.meta.url), 'utf8');

export function emitC({ instructions, loads, stores }: Program): string {
  // A uniform is read where it is used: held in a register, it would only push out a value that must be spilled.
  const names = instructions.map((instruction, register) =>
    instruction.op === 'uniform' ? `UNIFORM(${instruction.index})` : `v${register}`,
  );
  const lines = instructions.flatMap((instruction, register) => {
    if (!('operands' in instruction))
      return instruction.op === 'load' ? `Vector v${register} = LOAD(${instruction.index});` : [];
    const operands = instruction.operands.map((operand) => names[operand]);
    if (instruction.op === 'store') return `STORE(${instruction.index}, ${operands[0]});`;
    return `Vector v${register} = ${SOURCE[instruction.op](...operands)};`;
  });
  const oneOfEachArray = new Map(loads.map(({ array }, index) => [array, index])).values();
  return `#define STORES ${stores.length}
${cSource('kernel.c')}
INLINE void prefetch(const double *from, const Index *loads) {
${Array.from(oneOfEachArray, (index) => `__builtin_prefetch(from + loads[${index}]);`).join('\n')}
}
INLINE void update(const double *from, const Index *loads, double *to, const Index *stores, const double *uniforms) {
${lines.join('\n')}
}
`;
}
