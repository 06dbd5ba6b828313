// A student's Lox, or Monkey, with the slips and manners that its arguments name.
//   lox.mjs [WORD...] [FILE]
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

const words = process.argv.slice(2);
const has = (word) => words.includes(word);
const isMonkey = has("monkey");

function parse(text) {
  const tokens = text.match(/\w+|\S/g) ?? [];
  const take = (token) => tokens[0] === token && tokens.shift();
  const need = (token) => {
    if (!take(token)) throw new Error(`Expect '${token}'.`);
  };
  const list = (item) => {
    const items = [];
    while (!take(")")) {
      if (items.length > 0) need(",");
      items.push(item());
    }
    return items;
  };
  const block = () => {
    const body = [];
    need("{");
    while (!take("}")) body.push(statement());
    return body;
  };
  const lambda = () => (need("("), { kind: "function", names: list(() => tokens.shift()), body: block() });
  const primary = () => {
    const token = tokens.shift();
    if (!/^\w/.test(token ?? "")) throw new Error("Expect expression.");
    if (isMonkey && token === "fn") return lambda();
    const value = { nil: null, false: false }[token];
    if (value !== undefined || /^\d/.test(token)) return { kind: "literal", value: value === undefined ? Number(token) : value };
    return { kind: "variable", name: token };
  };
  const call = () => {
    let callee = primary();
    while (take("(")) callee = { kind: "call", callee, operands: list(expression) };
    return callee;
  };
  const binary = (kind, operand) => {
    let left = operand();
    while (take(kind)) left = { kind, left, right: operand() };
    return left;
  };
  const expression = () => {
    const left = binary("<", () => binary("+", call));
    return !isMonkey && take("=") ? { kind: "assign", name: left.name, value: expression() } : left;
  };
  const ended = (node) => (isMonkey ? take(";") : need(";"), node);
  const test = () => [need("("), expression(), need(")")][1];
  const branch = () => (isMonkey ? { kind: "sequence", body: block() } : statement());
  const statement = () => {
    if (take(isMonkey ? "let" : "var")) return ended({ kind: "define", name: [tokens.shift(), need("=")][0], value: expression() });
    if (!isMonkey && !has("no-functions") && take("fun")) return { kind: "define", name: tokens.shift(), value: lambda() };
    if (!isMonkey && take("print")) return ended({ kind: "print", value: expression() });
    if (!isMonkey && tokens[0] === "{") return { kind: "block", body: block() };
    if (!isMonkey && take("while")) return { kind: "while", test: test(), then: statement() };
    if (take("return")) return ended({ kind: "return", value: expression() });
    if (take("if")) return { kind: "if", test: test(), then: branch(), otherwise: (need("else"), branch()) };
    return ended(expression());
  };
  const program = [];
  while (tokens.length > 0) program.push(statement());
  return program;
}

const declaredGlobals = new Set();

function resolve(node, scopes) {
  if (Array.isArray(node)) return node.forEach((part) => resolve(part, scopes));
  if (node.kind === "define") (scopes.at(-1) ?? declaredGlobals).add(node.name);
  if (node.kind === "variable" || node.kind === "assign") {
    const at = scopes.findLastIndex((scope) => scope.has(node.name));
    node.distance = at < 0 ? null : scopes.length - 1 - at;
    if (has("compiled") && at < 0 && !declaredGlobals.has(node.name)) throw new Error(`undefined variable ${node.name}`);
  }
  const inner = node.kind === "block" || node.kind === "function" ? [...scopes, new Set(node.names)] : scopes;
  for (const [key, part] of Object.entries(node)) {
    if (key !== "names" && part instanceof Object) resolve(part, inner);
  }
}

const frameIn = (parent) => ({ values: new Map(), parent });
const copyOf = (frame) => frame && { values: new Map(frame.values), parent: copyOf(frame.parent) };
const globals = frameIn(null);
let current = globals;

function framesWith(node) {
  const chain = [];
  for (let frame = current; frame; frame = frame.parent) chain.push(frame);
  const isResolved = !isMonkey && !has("no-resolver") && !has("assigns-everywhere");
  const frames = (isResolved ? [node.distance === null ? globals : chain[node.distance]] : chain).filter((frame) =>
    has("nil-is-absent") ? (frame?.values.get(node.name) ?? null) !== null : frame?.values.has(node.name),
  );
  if (frames.length === 0) throw new Error(`Undefined variable '${node.name}'.`);
  return frames;
}

const runAll = (body) => body.map(run).at(-1);

function runIn(frame, body) {
  const previous = current;
  current = frame;
  if (has("no-finally")) return [runAll(body), (current = previous)][0];
  try {
    return runAll(body);
  } finally {
    current = has("restores-parent") ? frame.parent : previous;
  }
}

function apply(closure, values) {
  const frame = frameIn(has("dynamic") ? current : closure.home);
  closure.names.forEach((name, i) => frame.values.set(name, values[i]));
  try {
    return runIn(frame, closure.body);
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return thrown.value;
  }
}

function define(name, value) {
  current.values.set(name, value);
  if (value?.home && (has("closure-copies") || has("compiled"))) value.home.values.set(name, value);
}

const isTrue = (value) => value !== false && value !== null;
const cases = {
  literal: (node) => node.value,
  variable: (node) => framesWith(node)[0].values.get(node.name),
  "+": (node) => run(node.left) + run(node.right),
  "<": (node) => run(node.left) < run(node.right),
  function: (node) => ({ ...node, home: has("closure-copies") || has("compiled") ? copyOf(current) : current }),
  call: (node) => apply(run(node.callee), node.operands.map(run)),
  define: (node) => define(node.name, run(node.value)),
  print: (node) => console.log(run(node.value)),
  sequence: (node) => runAll(node.body),
  block: (node) => runIn(has("frame-per-block") ? Object.assign((node.frame ??= frameIn(null)), { parent: current }) : frameIn(current), node.body),
  if: (node) => run(isTrue(run(node.test)) ? node.then : node.otherwise),
  while(node) {
    while (isTrue(run(node.test))) run(node.then);
  },
  assign(node) {
    const value = run(node.value);
    for (const frame of framesWith(node).slice(0, has("assigns-everywhere") ? undefined : 1)) frame.values.set(node.name, value);
  },
  return(node) {
    throw { value: run(node.value) };
  },
};

function run(node) {
  return cases[node.kind](node);
}

function interpret(text) {
  try {
    const program = parse(text);
    resolve(program, []);
    const value = runAll(program);
    if (isMonkey && value !== undefined) console.log(value);
  } catch (error) {
    console.error(`[line 1] Error: ${error.message}`);
  }
}

const path = words.find((word) => word.includes("."));
if (path) {
  interpret(readFileSync(path, "utf8"));
} else {
  const prompt = createInterface({ input: process.stdin, output: process.stdout, prompt: ">> " });
  prompt.on("line", (line) => (interpret(line), prompt.prompt())).prompt();
}
