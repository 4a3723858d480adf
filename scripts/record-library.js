// Proves the standard library by its scripts, and records the proofs in dist/ for the kernel to take again.
// The recorder needs a deep stack: node --stack-size=3900 scripts/record-library.js
import { rmSync, writeFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { setTheory } from '../dist/src/prover/library/collections.js';
import { INDEX_FILE, ROWS_FILE } from '../dist/src/prover/library/recorded/format.js';
import { recordingOf } from '../dist/src/prover/library/recorded/record.js';

// A recording is there when its index is.
rmSync(INDEX_FILE, { force: true });
const { index, cells } = recordingOf(setTheory());
const bytes = Buffer.from(cells.buffer);
writeFileSync(ROWS_FILE, endianness() === 'BE' ? bytes.swap32() : bytes);
writeFileSync(INDEX_FILE, JSON.stringify(index));
