import { counted } from "../../text/phrases.js";
import { restrict, statesDomain } from "../bounds.js";
import { isVariable, variableOf } from "../expressions.js";
import type { Problem } from "../problem.js";
import type { Directory } from "../references.js";
import { checkedSet } from "../set-input.js";
import { type ConstraintSet, interval } from "../set-types.js";
import { chosenFunction, type FunctionChange, FunctionEdits, forgetKeys } from "./function-edits.js";
import { abandonedMatrices, dropMatrices, dropMatrixVariables } from "./matrix-removals.js";
import { canLoseMembers, Removals } from "./removals.js";
import { rewriteFunctions } from "./rewrite-functions.js";
import { type UseFinder, Uses } from "./uses.js";

type SetTest = (set: ConstraintSet) => boolean;

/** The constraints on one plain variable. */
const singleUses: UseFinder = ({ constraints }, constraint, found) => {
  const member = constraints.firstMember(constraint);
  if (constraints.size(constraint) === 1 && isVariable(member))
    found(variableOf(member), constraints.start(constraint));
};

export function checkSize({ sets }: Problem, set: ConstraintSet, size: number): void {
  const needed = sets.dimension(set);
  if (size !== needed)
    throw new RangeError(`this ${sets.title(set.type)} needs ${counted(needed, "member")}, but has ${size}`);
}

/** Changes the items that a builder's problem already has. Each method refuses before it changes anything. */
export class Editor {
  private readonly edits: FunctionEdits = new FunctionEdits();
  private readonly singles: Uses = new Uses(singleUses);
  private readonly removals: Removals;
  private hasNewObjective = false;

  constructor(
    private readonly problem: () => Problem,
    private readonly directory: Directory,
  ) {
    this.removals = new Removals(directory.removed, this.edits);
  }

  /** Moves the chosen constraints on a variable alone into the variable. One with a name stays unless it `isReplaced`. */
  absorb(variable: number, chosen: SetTest, isReplaced: SetTest): void {
    const [problem, removed] = [this.problem(), this.directory.removed.constraints];
    for (const { constraint } of this.singles.of(problem, variable)) {
      const set = problem.constraints.set(constraint);
      if (removed.has(constraint) || !statesDomain(problem, constraint) || !chosen(set)) continue;
      if (problem.constraints.names.get(constraint) !== undefined && !isReplaced(set)) continue;
      restrict(problem.variables, variable, set);
      removed.add(constraint);
    }
  }

  setLimits(constraint: number, lower: number | undefined, upper: number | undefined): void {
    const problem = this.problem();
    const { constraints, sets } = problem;
    const set = constraints.set(constraint);
    if (set.type === "Semicontinuous" || set.type === "Semiinteger") {
      this.setSet(constraint, checkedSet({ ...set, lower: lower ?? set.lower, upper: upper ?? set.upper }, sets));
      return;
    }
    if (!constraints.isInterval(constraint)) {
      const title = sets.title(constraints.type(constraint));
      throw new RangeError(
        `the ${title} in ${problem.describeConstraint(constraint)} has no limits; use \`setConstant\` or \`setConstraintSet\``,
      );
    }
    this.setSet(constraint, interval(lower ?? constraints.lower(constraint), upper ?? constraints.upper(constraint)));
  }

  setSet(constraint: number, set: ConstraintSet): void {
    const problem = this.problem();
    const { constraints } = problem;
    checkSize(problem, set, constraints.size(constraint));
    if (this.removals.hasLostMembers(constraint) && !canLoseMembers(problem, set))
      throw new RangeError(
        `a member of ${problem.describeConstraint(constraint)} has been removed; call \`build\` first`,
      );
    if (set.type !== constraints.type(constraint)) {
      this.directory.rememberType(constraint);
      forgetKeys(problem.constraintKeys, constraint, "set");
    }
    constraints.replaceSet(constraint, set);
  }

  changeMember(constraint: number, member: unknown, change: FunctionChange): void {
    const problem = this.problem();
    const { constraints } = problem;
    const owner = (): string => problem.describeConstraint(constraint);
    const index = chosenFunction(member, constraints.size(constraint), owner);
    const place = constraints.start(constraint) + index;
    if (this.removals.isLost(constraints.members.data[place]))
      throw new RangeError(`function ${index} of ${owner()} has been removed with its variable`);
    this.edits.changeMember(problem, constraint, place, change);
  }

  changeObjective(member: unknown, change: FunctionChange): void {
    const problem = this.problem();
    const { sense, members } = problem.objective;
    if (sense === "feasibility") throw new RangeError("there is no objective; call `minimize` or `maximize` first");
    this.edits.changeObjective(
      problem,
      chosenFunction(member, members.length, () => "the objective"),
      change,
    );
  }

  forgetObjective(): void {
    this.edits.ofObjective.clear();
    this.hasNewObjective = true;
  }

  removeVariable(variable: number): void {
    this.removals.removeVariable(this.problem(), variable);
  }

  /** Carries out what has waited, on the builder's problem or on a copy of it. */
  settle(problem: Problem): void {
    const { removed } = this.directory;
    const mayHaveLostProducts = this.hasNewObjective || removed.constraints.size + removed.matrixVariables.size > 0;
    const abandoned = mayHaveLostProducts ? abandonedMatrices(problem, removed) : new Set<number>();
    const hasLostVariables = removed.variables.size + removed.matrixVariables.size > 0;
    const changesFunctions = !this.edits.isEmpty || hasLostVariables || abandoned.size > 0;
    if (changesFunctions) rewriteFunctions(problem, this.edits, removed);
    if (abandoned.size > 0) dropMatrices(problem, abandoned);
    if (removed.matrixVariables.size > 0) dropMatrixVariables(problem, removed.matrixVariables);
    this.removals.carryOut(problem);
  }
}
