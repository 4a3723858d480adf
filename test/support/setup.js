import fc from 'fast-check';

// Properties are seeded. Set HENKIN_SEED to try others.
fc.configureGlobal({ seed: Number(process.env.HENKIN_SEED ?? 1), numRuns: 300 });
