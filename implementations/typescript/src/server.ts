// Reads a request from each line of standard input, and writes its reply on a line of standard output.

import type { Request } from "./generated/request.js";
import { answer } from "./protocol.js";

/** Splits at line feeds alone. Newer versions of `node:readline` split at U+2028 too, which a JSON string may hold. */
async function* lines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let line: string = "";
  for await (const chunk of chunks) {
    for (const [index, piece] of chunk.split("\n").entries()) {
      if (index > 0) {
        yield line;
        line = "";
      }
      line += piece;
    }
  }
  yield line;
}

for await (const line of lines(process.stdin.setEncoding("utf8"))) {
  if (line.trim() === "") continue;
  const request: Request = JSON.parse(line) as Request;
  process.stdout.write(`${JSON.stringify(await answer(request))}\n`);
}
