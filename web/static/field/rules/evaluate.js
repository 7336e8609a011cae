// Runs formula trees. An absent reading makes the result unknown. The twin of qa/rules/evaluate.py.
import { Decimal, isGroup } from "./decimals.js";
import { FUNCTIONS, Missing, OPERATORS, same, truthy } from "./operations.js";
import { AWAITED, remembering } from "./remembering.js";

const formulas = new WeakMap();

/** The tree's result, or a `Missing`. */
export const attempt = remembering((tree) => [tree], (tree, scope) => {
  if (!formulas.has(tree)) formulas.set(tree, compiled(tree));
  return tried(formulas.get(tree), scope);
});

export const isMissing = (result) => result instanceof Missing;

function tried(formula, scope) {
  try {
    return formula(scope);
  } catch (error) {
    if (isMissing(error)) return error;
    throw error;
  }
}

function compiled([head, ...parts]) {
  return head in OPERATORS ? applied(OPERATORS[head], parts) : FORMS[head](...parts);
}

function lacking(names) {
  throw new Missing(names);
}

function requireAll(results) {
  // Every absent reading is named at once.
  if (results.some(isMissing)) lacking(results.filter(isMissing).flatMap((missing) => missing.names));
  return results;
}

function applied(operation, trees) {
  const operands = trees.map(compiled);
  return (scope) => operation(...requireAll(operands.map((operand) => tried(operand, scope))));
}

const constant = (value) => () => value;

const named = (name) => (scope) => scope[name] ?? lacking(scope[`?${name}`] ?? [name]);

const ofSection = (name) => ({ section }) =>
  section[name] ?? lacking(section[`?${name}`]?.length ? section[`?${name}`] : [`section.${name}`]);

function member(ownerTree, name) {
  const owner = compiled(ownerTree);
  return (scope) => {
    const row = owner(scope);
    return isGroup(row) && Object.hasOwn(row, name) ? row[name] : lacking([name]);
  };
}

/** `and` and `or`: one decisive part settles it, even beside an unknown one. */
function logic(decisive, trees) {
  const parts = trees.map(compiled);
  return (scope) => {
    const results = [];
    for (const part of parts) {
      const result = tried(part, scope);
      if (!isMissing(result) && truthy(result) === decisive) return decisive;
      results.push(result);
    }
    requireAll(results);
    return !decisive;
  };
}

function choice(...trees) {
  const [test, then, otherwise] = trees.map(compiled);
  return (scope) => (truthy(test(scope)) ? then(scope) : otherwise(scope));
}

function pick(keyTree, optionTrees) {
  const key = compiled(keyTree);
  const options = optionTrees.map((pair) => pair.map(compiled));
  return (scope) => {
    const wanted = key(scope);
    const found = options.find(([option]) => same(option(scope), wanted));
    return found ? found[1](scope) : lacking([]);
  };
}

function each(name, itemsTree, keepTree, itemTree) {
  const [items, item, keep] = [compiled(itemsTree), compiled(itemTree), keepTree && compiled(keepTree)];
  return (scope) => {
    const source = items(scope);
    if (!Array.isArray(source)) lacking([]);
    const inner = Object.create(scope);
    const results = [];
    for (const element of source) {
      inner[name] = element;
      if (!keep || truthy(keep(inner))) results.push(item(inner));
    }
    return results;
  };
}

function given(tree) {
  const formula = compiled(tree);
  return (scope) => {
    const result = tried(formula, scope);
    if (isMissing(result) && result.names.some((name) => scope[AWAITED]?.has(name))) throw result;
    return !isMissing(result);
  };
}

function either(...trees) {
  const firsts = trees.map(compiled);
  const last = firsts.pop();
  return (scope) => {
    for (const option of firsts) {
      const result = tried(option, scope);
      if (!isMissing(result)) return result;
    }
    return last(scope);
  };
}

const FORMS = {
  num: (digits) => constant(new Decimal(digits)),
  str: constant,
  bool: constant,
  name: named,
  section: ofSection,
  table: (name) => (scope) => scope.tables[name],
  member,
  and: (...trees) => logic(false, trees),
  or: (...trees) => logic(true, trees),
  if: choice,
  pick,
  each,
  call: (name, ...trees) => ({ given, either })[name]?.(...trees) ?? applied(FUNCTIONS[name], trees),
  project: () => named("project.limit"),
};
