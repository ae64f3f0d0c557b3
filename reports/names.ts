const LONGEST = 120;

/**
 * Returns a function that makes names fit for files, anchors and LaTeX labels: lower-case ASCII with no path in it,
 * and never the same one twice.
 */
export function namer(): (...parts: string[]) => string {
  const taken = new Set<string>();
  return (...parts) => {
    const words = parts
      .join(' ')
      .toLowerCase()
      .match(/[a-z\d]+(?:\.\d+)?/g) ?? ['unnamed'];
    const stem = words.join('-').slice(0, LONGEST);
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
    taken.add(name);
    return name;
  };
}
