// Converts a text from LP to PTF, and tells a faulty input from a problem that the target cannot hold.

import { ConversionError, convert, ReadError } from "optformat";

const input = "minimize\n 2 x + 3 y\nsubject to\n demand: x + y >= 4\nend\n";
try {
  const { text, notes, diagnostics } = convert(input, { to: "ptf" });
  for (const { message } of [...diagnostics, ...notes]) console.log(message);
  console.log(text);
} catch (error) {
  if (error instanceof ReadError) console.log(error.diagnostics);
  else if (error instanceof ConversionError) console.log(error.obstacles, error.alternatives);
  else throw error;
}
