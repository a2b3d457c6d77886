import { type Diagnostic, isError } from "./diagnostic.js";
import { formatDiagnostic } from "./render.js";

/** The input is faulty or past a limit. The message is the rendered errors. */
export class ReadError extends Error {
  override readonly name = "ReadError";

  constructor(
    /** All errors and warnings, in the order of the file. */
    readonly diagnostics: readonly Diagnostic[],
    /** The format that the input was read as, if one was found. */
    readonly format?: string,
  ) {
    const errors = diagnostics.filter(isError);
    super(errors.map((diagnostic) => formatDiagnostic(diagnostic)).join("\n\n"));
  }
}

/** Something that a conversion did, besides printing. */
export interface Note {
  /**
   * A `reformulation` keeps the meaning in another form. A `rename` changes names, a `loss` leaves out something
   * besides the problem itself, and a `warning` marks an assumption; under `strict` these three refuse the conversion.
   */
  readonly kind: "reformulation" | "rename" | "loss" | "warning";
  /** Stable: the bridge's name, or what was lost. */
  readonly code: string;
  /** How many items it concerns. */
  readonly count: number;
  readonly message: string;
}

/** One kind of thing that the target cannot hold. */
export interface Obstacle {
  /** Stable, such as `unsupported-set`, `nonconvex` or `unbounded-variable`. */
  readonly code: string;
  /** How many items it concerns. */
  readonly count: number;
  readonly message: string;
  /** The first few of those items, such as "constraint `c1`". */
  readonly items: readonly string[];
}

/** The target format cannot hold the problem. Nothing has been written. */
export class ConversionError extends Error {
  override readonly name = "ConversionError";

  constructor(
    readonly format: string,
    readonly obstacles: readonly Obstacle[],
    /** The formats that can hold the problem. */
    readonly alternatives: readonly string[],
  ) {
    const others = alternatives.map((name) => name.toUpperCase()).join(", ");
    const lines = obstacles.map(({ message, items, count }) => {
      const more = count > items.length ? ", …" : "";
      return `  - ${message}${items.length > 0 ? ` (${items.join(", ")}${more})` : ""}`;
    });
    const help = others ? [`  = help: formats that can hold it: ${others}`] : [];
    super(
      [`${format.includes(" ") ? format : format.toUpperCase()} cannot hold this problem`, ...lines, ...help].join(
        "\n",
      ),
    );
  }
}
