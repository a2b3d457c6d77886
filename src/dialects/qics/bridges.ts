import type { Bridge, Link } from "../../grammars.js";
import { sideOf } from "./sets.js";

const warning = "QICS's order of entries is assumed";

// SVECPSD is MOF's scaled triangle. HVECPSD goes through the upper triangle by columns, with √2 times the real and the
// imaginary part of each entry off the diagonal.
const semidefinite: Bridge<"QicsSemidefiniteCone"> = {
  name: "qics-semidefinite",
  summary: "QICS's semidefinite cones as scaled and Hermitian ones",
  takes: ["QicsSemidefiniteCone"],
  leaves: ["ScaledPositiveSemidefiniteConeTriangle", "HermitianPositiveSemidefiniteConeTriangle"],
  warning,
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const side = sideOf(set);
    if (set.cone === "SVECPSD") {
      rewrite.require(
        { type: "ScaledPositiveSemidefiniteConeTriangle", side },
        members,
        members.map((_, member) => ({ member })),
      );
      return;
    }
    const [real, imaginary]: Link[][] = [[], []];
    const scaled = { factor: Math.SQRT1_2, dual: Math.SQRT1_2 };
    for (let column = 0, member = 0; column < side; column++) {
      for (let row = 0; row < column; row++) {
        real.push({ member: member++, ...scaled });
        imaginary.push({ member: member++, ...scaled });
      }
      real.push({ member: member++ });
    }
    const links = [...real, ...imaginary];
    const entries = links.map(({ member, factor }) =>
      factor ? rewrite.sum([[factor, members[member]]]) : members[member],
    );
    rewrite.require({ type: "HermitianPositiveSemidefiniteConeTriangle", side }, entries, links);
  },
};

// t ≥ Σ xᵢ·log(xᵢ/yᵢ) is the relative entropy cone over (t, y, x). In CE, each yᵢ is u.
const entropy: Bridge<"QicsEntropyCone"> = {
  name: "qics-entropy",
  summary: "QICS's classical entropy cones as relative entropy cones",
  takes: ["QicsEntropyCone"],
  leaves: ["RelativeEntropyCone"],
  warning,
  rewrite(rewrite) {
    const [t, ...rest] = rewrite.members;
    const isPlain = rewrite.set.cone === "CE";
    const x = isPlain ? rest.slice(1) : rest.slice(0, rest.length / 2);
    const y = isPlain ? x.map(() => rest[0]) : rest.slice(x.length);
    rewrite.require({ type: "RelativeEntropyCone", dimension: 1 + 2 * x.length }, [t, ...y, ...x]);
  },
};

export const QICS_BRIDGES: readonly Bridge[] = [semidefinite, entropy];
