// Chevrotain's record of a rule leaves out gates, arguments and actions. To find them, each rule is run once more on a
// grammar whose methods only watch.

import { EOF, type IToken } from "chevrotain";
import type { Grammar } from "../../../grammars/shared/grammar.js";

const PARTS: RegExp = /^(?:CONSUME|SUBRULE)\d?$/i;
const GROUPS: RegExp = /^(?:OR|OPTION|MANY|MANY_SEP|AT_LEAST_ONE|AT_LEAST_ONE_SEP|atLeastOne)\d?$/i;
const ACTIONS: readonly string[] = ["ACTION", "LA", "LA_FAST", "BACKTRACK", "SKIP_TOKEN"];
const PLACEHOLDER: IToken = { image: "", startOffset: 0, tokenType: EOF, tokenTypeIdx: 0 };

/** The rules that do more than their record says. `grammar` must be a fresh one, and is spoilt. */
export function rulesWithActions(grammar: Grammar, rules: readonly string[]): string[] {
  let acts = false;
  const act = (): boolean => {
    acts = true;
    return true;
  };
  /** Runs the definitions in an argument: a function, options with one, or a list of alternatives. */
  const enter = (given: unknown): void => {
    if (typeof given === "function") given.call(grammar);
    else if (Array.isArray(given)) given.forEach(enter);
    else if (typeof given === "object" && given !== null) {
      if ("GATE" in given && given.GATE) act();
      enter("ALT" in given ? given.ALT : "DEF" in given && given.DEF);
    }
  };
  const watchPart = (...given: unknown[]): IToken => {
    if (given.some((options) => typeof options === "object" && options !== null && "ARGS" in options)) act();
    return new Proxy(PLACEHOLDER, { get: (token, key) => act() && Reflect.get(token, key) });
  };
  const watchers: Record<string, unknown> = { BLOCK: () => {}, STATEMENTS: () => {} };
  for (let owner: object | null = grammar; owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner).filter((each) => !rules.includes(each))) {
      if (PARTS.test(name)) watchers[name] = watchPart;
      else if (GROUPS.test(name)) watchers[name] = (...given: unknown[]): void => enter(given);
      else if (ACTIONS.includes(name)) watchers[name] = () => act() && PLACEHOLDER;
    }
  }
  Object.defineProperty(Object.assign(grammar, watchers), "RECORDING_PHASE", { get: act });
  return rules.filter((rule) => {
    acts = false;
    try {
      grammar.ruleDefinitions.get(rule)?.call(grammar);
    } catch {
      // It has used a result, which only a real parse has.
      return true;
    }
    return acts;
  });
}
