/** Declarations of a case's parameters and a solver's options. The harness checks users' values against them. */

interface Described {
  readonly summary: string;
}

/** A number. With no default, it is `undefined` unless given. */
export interface NumberSetting extends Described {
  readonly type: 'number' | 'integer';
  readonly default?: number;
  /** Exclusive bounds. */
  readonly above?: number;
  readonly below?: number;
  /** Inclusive bounds. */
  readonly atLeast?: number;
  readonly atMost?: number;
  /** The only values allowed, as for a table published at a few Reynolds numbers. */
  readonly oneOf?: readonly number[];
}

export interface ChoiceSetting extends Described {
  readonly type: 'choice';
  readonly choices: readonly string[];
  readonly default?: string;
}

/** Any text, as an external program's option may be. */
export interface TextSetting extends Described {
  readonly type: 'text';
  readonly default?: string;
}

/** A fixed count of numbers, written `1,0,1`. */
export interface ListSetting extends Described {
  readonly type: 'list';
  readonly names: readonly string[];
  readonly default?: readonly number[];
}

export type Setting = NumberSetting | ChoiceSetting | TextSetting | ListSetting;
export type Settings = Readonly<Record<string, Setting>>;
export type SettingValue = number | string | readonly number[];
export type SettingValues = Readonly<Record<string, SettingValue | undefined>>;

type ValueOf<S extends Setting> = S extends ChoiceSetting
  ? S['choices'][number]
  : S extends ListSetting
    ? readonly number[]
    : S extends TextSetting
      ? string
      : number;

/** The checked values of a set of declarations. */
export type ValuesOf<S extends Settings> = {
  readonly [Key in keyof S]: S[Key] extends { readonly default: unknown }
    ? ValueOf<S[Key]>
    : ValueOf<S[Key]> | undefined;
};
