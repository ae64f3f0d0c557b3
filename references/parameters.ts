/** Short forms of the commonest parameter declarations. */

export interface Declared {
  readonly type: 'number';
  readonly default: number;
  readonly above?: number;
  readonly summary: string;
}

export const anyNumber = (value: number, summary: string): Declared => ({ type: 'number', default: value, summary });
export const positive = (value: number, summary: string): Declared => ({ ...anyNumber(value, summary), above: 0 });
export const viscosity = (value: number): Declared => positive(value, 'kinematic viscosity');
export const endTime = (value: number): Declared => positive(value, 'the time at which the flow is measured');

/** For a parameter of either sign that drives the flow. */
export function nonZero(name: string, value: number): number {
  if (value === 0) throw new RangeError(`${name} must not be 0: there would be no flow to measure`);
  return value;
}
