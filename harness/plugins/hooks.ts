/** Node's module hooks for users' files: TypeScript is compiled as it loads, and "boltzmark" is the running copy. */
import { readFile } from 'node:fs/promises';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';

const isTypeScript = (url = ''): boolean => /^file:.*\.m?ts$/.test(url);

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === 'boltzmark') return { url: new URL('../index.js', import.meta.url).href, shortCircuit: true };
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!isTypeScript(context.parentURL) || !specifier.startsWith('.')) throw error;
    // TypeScript writes "./a.js" or "./a" for the file a.ts.
    return next(/\.m?js$/.test(specifier) ? specifier.replace(/js$/, 'ts') : `${specifier}.ts`, context);
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!isTypeScript(url)) return next(url, context);
  const { transform } = await import('esbuild');
  const path = fileURLToPath(url);
  const options = { loader: 'ts', format: 'esm', target: `node${process.versions.node}`, sourcefile: path } as const;
  const { code } = await transform(await readFile(path, 'utf8'), options);
  return { format: 'module', source: code, shortCircuit: true };
};
