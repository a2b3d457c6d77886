// The library's help names its options. The command's user needs the flags.

const FLAGS: readonly (readonly [option: RegExp, flag: string])[] = [
  [/`limits: \{ (\w+): N \}`/g, "`--limit $1=N`"],
  [/(?<=read it with )`(?:format|from): "([^"]+)"`/g, "`--from $1`"],
  [/the option `(?:format|from)`/g, "`--from`"],
  [/unpack it, or read it with `optformat\/node`/g, "unpack it first"],
];

export function withFlags(text: string): string {
  return FLAGS.reduce((worded, [option, flag]) => worded.replace(option, flag), text);
}
