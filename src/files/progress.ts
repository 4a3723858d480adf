// How far the work on a file has come, for a command that shows it. A program that uses the library hears nothing.

let listener: ((done: number | undefined) => void) | undefined;

export const listenToProgress = (given: typeof listener): void => void (listener = given);

/** `done` runs from 0 to 1. Without it, this says only that the work goes on. */
export const reportProgress = (done?: number): void => listener?.(done);
