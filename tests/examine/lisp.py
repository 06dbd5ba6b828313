"""A student's Scheme, or mal, with the slips, gaps and manners that its arguments name.

    lisp.py [WORD...] [FILE]
"""

# It is started thousands of times, so it imports only what is built in.
import sys
import time

WORDS = set(sys.argv[1:])


def has(word):
    return word in WORDS


class Env:
    def __init__(self, names=(), values=(), outer=None):
        self.vars = outer.vars if has("one-table") and outer else {}
        self.vars.update(zip(names, values))
        self.outer = outer

    def chain(self):
        frames = [self]
        while frames[-1].outer and (frames[-1].outer.vars or not has("empty-is-absent")):
            frames.append(frames[-1].outer)
        return frames

    def find(self, name):
        frames = self.chain()
        if has("outermost-first"):
            frames.reverse()
        for frame in frames[:2] if has("one-frame-out") else frames:
            if has("unbound-is-nothing") and frame.vars.get(name) is None:
                continue
            if frame.vars.get(name) if has("false-is-absent") else name in frame.vars:
                return frame
        if has("unbound-is-nothing"):
            return Env([name], [None])
        raise NameError(f"unbound symbol {name}")

    def copy(self):
        twin = Env()
        for frame in reversed(self.chain()):
            twin.vars.update(frame.vars)
        return twin


class Closure:
    def __init__(self, names, body, env):
        if has("captures-nothing"):
            env = GLOBALS
        self.names, self.body, self.has_header = names, body, False
        self.env = env.copy() if has("closure-copies") else env
        self.frame = Env(outer=self.env)

    def frame_for(self, caller):
        if has("frame-per-closure"):
            return self.frame
        if has("call-copies"):
            return self.env.copy()
        return Env(outer=caller if has("dynamic") else self.env)


BUILTINS = {"+": lambda a, b: a + b, "<": lambda a, b: a < b, "#f": False, "false": False}
if has("mal"):
    BUILTINS["nil"] = False
if has("unbound-is-nothing"):
    del BUILTINS["#f"], BUILTINS["false"]
MAL = {"def!": "define", "fn*": "lambda", "do": "begin", "let*": "let*", "if": "if"}
if has("own-words"):
    MAL = {"def": "define", "fn": "lambda", "do": "begin", "let": "let*", "if": "if"}
GLOBALS = Env()
FRAMES = {}


def keyword(head):
    if has("mal"):
        return MAL.get(head) if isinstance(head, str) else None
    known = head in ("define", "lambda", "begin", "let", "let*", "if", "set!")
    return head if known and not has(f"no-{head}") else None


def handed_on(env, place):
    return GLOBALS if has(f"forgets-env-in-{place}") else env


def run_body(body, env):
    if len(body) > 1 and (has("one-statement") or has("mal")):
        body = body[:1]
    return [evaluate(form, env) for form in body][-1]


def define(target, rest, env):
    if isinstance(target, list):
        if has("no-header") or has("mal"):
            raise SyntaxError("define needs a name")
        value = Closure(target[1:], rest, GLOBALS if has("header-captures-nothing") else env)
        target = target[0]
        value.has_header = True
    else:
        value = evaluate(rest[0], handed_on(env, "define"))
    (GLOBALS if has("defines-globally") else env).vars[target] = value
    return target if has("echo") else None


def assign(name, value, env):
    if has("set-is-local"):
        env.vars[name] = value
    elif has("set-is-global"):
        GLOBALS.vars[name] = value
    elif has("set-is-lost"):
        dict(env.find(name).vars)[name] = value
    elif has("set-own-frame") and name not in env.vars:
        raise NameError(f"cannot set {name}")
    else:
        env.find(name).vars[name] = value


def let(form, env):
    pairs = list(zip(form[1][::2], form[1][1::2])) if has("mal") else form[1]
    if has("let-has-no-frame"):
        inner = env
    elif has("frame-per-let"):
        inner = FRAMES.setdefault(id(form), Env(outer=env))
        inner.outer = env
    else:
        inner = Env(outer=env)
    if has("mal") or has("let-in-new-frame") and form[0] == "let":
        for name, value in pairs:
            inner.vars[name] = evaluate(value, inner)
    elif form[0] == "let*" and len(pairs) > 1:
        return let(["let", pairs[:1], ["let*", pairs[1:], *form[2:]]], env)
    else:
        inner.vars.update([(name, evaluate(it, handed_on(env, "let"))) for name, it in pairs])
    return run_body(form[2:], inner)


def call(form, env):
    if has("no-computed-call") and isinstance(form[0], list):
        raise SyntaxError("a call needs a name")
    function = evaluate(form[0], handed_on(env, "callee"))
    if not isinstance(function, Closure):
        return function(*[evaluate(operand, env) for operand in form[1:]])
    if has("two-namespaces") and isinstance(form[0], str) and not function.has_header:
        raise NameError(f"{form[0]} is a variable, not a function")
    if len(function.names) != len(form) - 1 or has("no-thunks") and len(form) == 1:
        raise TypeError("wrong number of arguments")
    frame = function.frame_for(env)
    if has("arguments-in-new-frame"):
        for name, operand in zip(function.names, form[1:]):
            frame.vars[name] = evaluate(operand, frame)
    else:
        frame.vars.update(zip(function.names, [evaluate(operand, env) for operand in form[1:]]))
    return run_body(function.body, frame)


def evaluate(form, env):
    if isinstance(form, str):
        return BUILTINS[form] if form in BUILTINS else env.find(form).vars[form]
    if not isinstance(form, list):
        return form
    head = keyword(form[0])
    if head == "define":
        return define(form[1], form[2:], env)
    if head == "lambda":
        return Closure(form[1], form[2:], env)
    if head == "begin":
        return [evaluate(part, handed_on(env, "begin")) for part in form[1:]][-1]
    if head == "if":
        is_false = evaluate(form[1], handed_on(env, "test")) in (False, None)
        return evaluate(form[3] if is_false else form[2], handed_on(env, "branch"))
    if head == "set!":
        return assign(form[1], evaluate(form[2], handed_on(env, "set!")), env)
    return let(form, env) if head else call(form, env)


def substitute(form, name, value):
    """For an interpreter with no environments. It renames no binder."""
    if not isinstance(form, list):
        return value if form == name else form
    if form[0] == "lambda":
        stops = name in form[1] and not has("ignores-shadowing")
        return form if stops else ["lambda", form[1], substitute(form[2], name, value)]
    return [substitute(part, name, value) for part in form]


def reduce(form):
    if isinstance(form, str):
        return BUILTINS[form] if form in BUILTINS else GLOBALS.vars[form]
    if not isinstance(form, list):
        return form
    if form[0] == "lambda":
        if len(form) != 3:
            raise SyntaxError("a lambda has one body")
        return form
    if form[0] == "define":
        GLOBALS.vars[form[1]] = reduce(form[2])
        return None
    if form[0] == "if":
        return reduce(form[3] if reduce(form[1]) is False else form[2])
    function, *values = [reduce(part) for part in form]
    if callable(function):
        return function(*values)
    body = function[2]
    for name, value in zip(function[1], values):
        body = substitute(body, name, value)
    return reduce(body)


def read(text):
    if has("braces"):
        text = text.replace("(", "(unknown ").replace("{", "(").replace("}", ")")
    stack = [[]]
    for token in text.replace("(", " ( ").replace(")", " ) ").split():
        if token == "(":
            stack.append([])
        elif token == ")":
            done = stack.pop()
            if has("braces") and done[:1] == ["with"]:
                done = ["let", [done[1]], *done[2:]]
            stack[-1].append(done)
        else:
            stack[-1].append(int(token) if token.isdigit() else token)
    return stack[0]


def shown(value):
    if has("flaky") and value == 70001 and hash("differs in each process") % 100 < 15:
        value += 1
    text = f"{value:.1f}" if has("floats") and isinstance(value, int) else str(value)
    return f"\x1b[1;33m{text}\x1b[0m" if has("colour") else text


def answer(form):
    try:
        return reduce(form) if has("substitution") else evaluate(form, GLOBALS)
    except Exception as error:
        while has("errors-hang"):
            time.sleep(1)
        if has("errors-crash"):
            raise
        print(f"\x1b[31mError\x1b[0m <&]]> ``` \x07\udcff: {error}", file=sys.stderr)


def prompt():
    print(f"Tiny Lisp 0.1, build 71234, started at {time.time_ns() % 10**5}")
    number = 0
    while True:
        number += 1
        print(f"{number}> ", end="")
        line = sys.stdin.readline()
        if not line and not has("prints-for-ever"):
            while has("hangs"):
                time.sleep(1)
            raise EOFError
        if has("echo"):
            print(line, end="")
        for form in read(line)[:1]:
            value = answer(form)
            if value is not None:
                print("=>", shown(value))


def main():
    sys.stderr.reconfigure(errors="surrogateescape")
    if has("only-printed"):
        BUILTINS["display"] = lambda value: print(shown(value), end="")
    if has("complains"):
        print("Error: no init file", file=sys.stderr)
    paths = ["input/program.txt"] if has("fixed-file") else [word for word in WORDS if "." in word]
    if not paths:
        prompt()
    with open(paths[0]) as file:
        forms = read(file.read())
    values = [answer(form) for form in (forms[:1] if has("first-form") else forms)]
    if not has("only-printed"):
        print(shown(values[-1]))
    sys.exit(3)


main()
