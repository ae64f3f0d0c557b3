/** A tagged template for expressions: formula`${w} * ${rho} * (1 + 3*${cu} + 4.5*${cu}^2 - 1.5*${uu})`. */
import {
  abs,
  add,
  divide,
  type Expr,
  max,
  min,
  multiply,
  negate,
  numberOf,
  power,
  sqrt,
  subtract,
} from './expression.js';

type Builder = (values: readonly Expr[]) => Expr;
/** A number is the index of an interpolated value. */
type Token = string | number;

const FUNCTIONS: Readonly<Record<string, (...operands: Expr[]) => Expr>> = { sqrt, abs, min, max };
const SUMS = { '+': add, '-': subtract };
const PRODUCTS = { '*': multiply, '/': divide };
const TOKEN = /\d+\.?\d*(?:e[+-]?\d+)?|[a-z]+|\S/gi;

function parse(parts: readonly string[]): Builder {
  const tokens = parts.flatMap((part, index): Token[] => [
    ...(index > 0 ? [index - 1] : []),
    ...(part.match(TOKEN) ?? []),
  ]);
  let position = 0;

  const fail = (wanted: string): never => {
    const found = tokens[position];
    const seen = found === undefined ? 'the end' : typeof found === 'number' ? 'a value' : `"${found}"`;
    throw new SyntaxError(`formula "${parts.join('#')}": expected ${wanted}, found ${seen}`);
  };
  const accept = (symbol: string): boolean => tokens[position] === symbol && ++position > 0;
  const expect = (symbol: string): boolean => accept(symbol) || fail(`"${symbol}"`);

  const chain = (operators: Readonly<Record<string, (a: Expr, b: Expr) => Expr>>, operand: () => Builder): Builder => {
    let result = operand();
    while (Object.hasOwn(operators, tokens[position])) {
      const [left, combine, right] = [result, operators[tokens[position++]], operand()];
      result = (values) => combine(left(values), right(values));
    }
    return result;
  };
  const expression = (): Builder => chain(SUMS, () => chain(PRODUCTS, signed));

  function signed(): Builder {
    if (accept('-')) {
      const operand = signed();
      return (values) => negate(operand(values));
    }
    const base = atom();
    if (!accept('^')) return base;
    const exponent = signed();
    return (values) => power(base(values), numberOf(exponent(values)));
  }

  function atom(): Builder {
    if (accept('(')) {
      const inner = expression();
      expect(')');
      return inner;
    }
    const token = tokens[position];
    if (typeof token === 'string' && Object.hasOwn(FUNCTIONS, token)) return call(FUNCTIONS[token]);
    if (typeof token !== 'number' && !/^\d/.test(token ?? '')) return fail('a number, a value or "("');
    position++;
    return typeof token === 'number' ? (values) => values[token] : () => Number(token);
  }

  function call(callee: (...operands: Expr[]) => Expr): Builder {
    position++;
    const operands = Array.from({ length: callee.length }, (_, index) => {
      expect(index === 0 ? '(' : ',');
      return expression();
    });
    expect(')');
    return (values) => callee(...operands.map((operand) => operand(values)));
  }

  const whole = expression();
  return position === tokens.length ? whole : fail('an operator');
}

const parsed = new WeakMap<TemplateStringsArray, Builder>();

/** Knows + - * /, ^ with a whole exponent, brackets, sqrt, abs, min and max. Operations happen in the order written. */
export function formula(parts: TemplateStringsArray, ...values: Expr[]): Expr {
  const builder = parsed.get(parts) ?? parse(parts);
  parsed.set(parts, builder);
  const missing = (values as unknown[]).indexOf(undefined);
  if (missing >= 0) throw new TypeError(`formula "${parts.join('#')}": value ${missing + 1} is undefined`);
  return builder(values);
}
