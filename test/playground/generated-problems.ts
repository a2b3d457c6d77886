/** A PTF problem of about 20 MB, with banded rows and then cones. */
export function manyLines() {
  const [variables, rows, cones] = [50_000, 204_000, 500];
  const lines = ["Task large", "Objective", "    Minimize + x0", "Constraints"];
  for (let row = 0; row < rows; row++) {
    const terms = [0, 1, 7, 900, 20_000].map(
      (step, k) => `+ ${k + 1}.${(row % 997) + 1} x${((row >> 2) + step) % variables}`,
    );
    lines.push(`    c${row} [-inf;${row % 90}] ${terms.join(" ")}`);
  }
  for (let cone = 0; cone < cones; cone++) lines.push(`    k${cone} [QUAD(2)] + x${cone * 99}; + 2 x${cone}`);
  lines.push("Variables", ...Array.from({ length: variables }, (_, k) => `    x${k} [0;+inf]`));
  return `${lines.join("\n")}\n`;
}

/** MathOptFormat of about 20 MB on one line. */
export function oneLine() {
  const names = Array.from({ length: 104_000 }, (_, k) => `x${k}`);
  const terms = (k: number) => [names[k], names[k >> 1]].map((variable) => ({ coefficient: 1.5, variable }));
  return JSON.stringify({
    version: { major: 1, minor: 7 },
    variables: names.map((name) => ({ name })),
    objective: { sense: "feasibility" },
    constraints: names.map((_, k) => ({
      function: { type: "ScalarAffineFunction", terms: terms(k), constant: 0 },
      set: { type: "LessThan", upper: k },
    })),
  });
}

/** PTF that ends in a line of 18 MB, whose last name is not declared. */
export function longObjective() {
  return `Task long\nVariables\n    x\nObjective\n    Minimize${" + 1.25 x".repeat(2_000_000)} + missing`;
}
