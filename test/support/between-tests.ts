// A vitest worker reports a timeout if it cannot read its parent's answer for 60 s, and tests that only compute never
// let it, however short each one is. So the event loop gets a turn between tests.
import { setImmediate } from 'node:timers/promises';
import { beforeEach } from 'vitest';

beforeEach(() => setImmediate());
