/**
 * The words that formats have for one thing. Where one of them is out of place, the others are tried, so a format needs
 * no list of its own.
 */
export const SYNONYMS: readonly (readonly string[])[] = [
  "min minimize minimise minimum minimization",
  "max maximize maximise maximum maximization",
  "inf infinity infty infinite oo",
  "q quad soc socp secondordercone quadratic lorentz",
  "qr rquad rsoc rq rotatedsecondordercone rotated",
  "exp e pexp exponentialcone exponential",
  "exp* dexp dualexponentialcone",
  "pow ppow power powercone",
  "pow* dpow dualpowercone",
  "psd sdp semidefinite",
  "l+ r+ positive nonnegative nonnegatives nonneg pos >= l>= l>",
  "l- r- negative nonpositive nonpositives nonpos neg <= l<= l<",
  "l= zero zeros e eq = ==",
  "f r fr free reals unrestricted urs",
  // The types of MPS's rows and bounds.
  "l <= < le leq",
  "g >= > ge geq",
  "e = == eq",
  "n obj free",
  "lo lb low lower >=",
  "up ub upper <=",
  "fx fix fixed = eq",
  "bv bin binary",
  // Sections.
  "ver version",
  "objsense sense",
  "objective obj",
  "constraints con cons constraint subject_to such_that st s.t. rows row",
  "variables var vars variable columns cols",
  "variables bounds",
  "bounds bound b",
  "symmetricmatrixes matrices matrixes matrix",
  "integers integer int ints generals general",
  "endata end enddata",
].map((line) => line.split(" ").map((word) => word.replace("_", " ")));
