import { QICS } from "../dialects/qics/dialect.js";
import { RANK_ONE } from "../dialects/rank-one.js";
import { CBF } from "../formats/cbf/format.js";
import type { Format } from "../formats/format.js";
import { MOF } from "../formats/mof/format.js";
import { OPF } from "../formats/opf/format.js";
import { PTF } from "../formats/ptf/format.js";
import type { Plugin } from "./plugin.js";

/** The built-in formats, without their dialects. */
export const PLAIN_FORMATS: readonly Format[] = [PTF, OPF, CBF, MOF];

/** The dialects that need no option. */
export const DIALECTS: readonly Plugin[] = [RANK_ONE, QICS];

export function withDialects(plain: Format): Format {
  if (!("syntax" in plain)) return plain;
  return DIALECTS.filter(({ format }) => format === plain.name).reduce(
    (format, dialect) => dialect.apply(format),
    plain,
  );
}
