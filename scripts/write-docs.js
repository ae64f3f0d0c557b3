import { fileURLToPath } from 'node:url';
import { writeAtomically } from '../dist/harness/atomic-write.js';
import { generatedDocs } from './generated-docs.js';

for (const [path, content] of Object.entries(generatedDocs()))
  writeAtomically(fileURLToPath(new URL(`../${path}`, import.meta.url)), content);
