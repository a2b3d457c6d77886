import { QICS } from "../dialects/qics/dialect.js";
import { RANK_ONE } from "../dialects/rank-one.js";
import { CBF } from "../formats/cbf/format.js";
import type { Format } from "../formats/format.js";
import { LP } from "../formats/lp/format.js";
import { MOF } from "../formats/mof/format.js";
import { MPS } from "../formats/mps/format.js";
import { OPF } from "../formats/opf/format.js";
import { PTF } from "../formats/ptf/format.js";
import { SDPA } from "../formats/sdpa/format.js";
import { type SetTable, STANDARD_SETS } from "../model/sets.js";
import type { Plugin } from "./plugin.js";

/** The built-in formats, without their dialects. */
export const PLAIN_FORMATS: readonly Format[] = [PTF, OPF, CBF, MOF, LP, MPS, SDPA];

/** Plug-ins could define formats before any other was built in, so theirs take the place of the others, or come first. */
export const RESERVED_NAMES: readonly string[] = ["ptf", "opf", "cbf", "mof"];

/** The dialects that need no option. */
export const DIALECTS: readonly Plugin[] = [RANK_ONE, QICS];

export const BUILT_IN_SETS: SetTable = STANDARD_SETS.with(DIALECTS.flatMap(({ sets }) => sets));

export function withDialects(plain: Format): Format {
  return DIALECTS.filter(({ format }) => format === plain.name).reduce(
    (format, dialect) => dialect.apply(format, BUILT_IN_SETS),
    plain,
  );
}
