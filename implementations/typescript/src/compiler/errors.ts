// The reasons for which the compiler refuses a program.

/** Some process has to act differently in two branches, and is not told which is taken. */
export class NoProjection extends Error {}

/** The program lies outside what this compiler announces. */
export class Unsupported extends Error {}
