// The faults that stop a process.

/** A process met a value or a message that its code cannot handle. No well-typed program does. */
export class Stuck extends Error {}

export class OutOfFuel extends Error {}
