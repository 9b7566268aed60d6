// The entry point. It starts the server on a thread of its own, for the sake of a larger stack.

import { Worker } from "node:worker_threads";

// The compiler's passes, V8's parser and JSON.stringify all recurse on trees, and a request may nest 25,000 deep.
// The main thread has a stack of one megabyte. Memory is committed only to the part of this one that is used.
const STACK_MEGABYTES: number = 256;

const server: Worker = new Worker(new URL("server.js", import.meta.url), {
  stdin: true,
  resourceLimits: { stackSizeMb: STACK_MEGABYTES },
});
if (server.stdin !== null) process.stdin.pipe(server.stdin);
