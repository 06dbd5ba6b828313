"""Random programs in Beginning Student. They are well typed and end, but a few divide by zero."""
import random

TYPES = ["number", "boolean", "list", "point", "string"]


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.functions = []
        self.constants = []

    def leaf(self, kind, names):
        known = [name for name, its_kind in names + self.constants if its_kind == kind]
        if known and self.random.random() < 0.75:
            return self.random.choice(known)
        return self.random.choice({
            "number": ["0", "1", "2", "5", "-3", "1/2"],
            "boolean": ["#true", "#false", "true", "#f"],
            "list": ["'()", "empty", "(cons 4 '())", "(cons 1 (cons 2 empty))", "(list 3 1)"],
            "point": ["(make-point 1 2)", "(make-point 0 7)"],
            "string": ['"a"', '"two words"'],
        }[kind])

    def expression(self, kind, names, depth):
        if depth == 0 or self.random.random() < 0.15:
            return self.leaf(kind, names)
        shapes = {
            "number": ["(+ N N)", "(* N N N)", "(- N N)", "(/ N N)", "(point-x P)", "(point-y P)",
                       "(length L)", "(first (cons N L))", "(string-length S)", "(max N N)"],
            "boolean": ["(< N N)", "(= N N)", "(empty? L)", "(not B)", "(and B B)", "(or B B)",
                        "(and B B B B)", "(or B B B)", "(string=? S S)", "(point? P)",
                        "(member N L)"],
            "list": ["(cons N L)", "(rest (cons N L))", "(append L L)", "(list N N)",
                     "(reverse L)"],
            "point": ["(make-point N N)"],
            "string": ["(string-append S S)", "(number->string (length L))"],
        }[kind] + ["(if B T T)", "(cond [B T] [else T])", "(cond [B T] [B T] [else T])",
                   "(cond [B T] [B T])"]
        calls = [f"({name} {' '.join(k[0].upper() for k in takes)})"
                 for name, takes, gives in self.functions if gives == kind]
        letters = {k[0].upper(): k for k in TYPES} | {"T": kind}
        shape = self.random.choice(shapes + 3 * calls)
        return "".join(self.expression(letters[c], names, depth - 1) if c in letters else c
                       for c in shape)

    def function(self):
        name, gives = f"f{len(self.functions)}", self.random.choice(TYPES)
        takes = [self.random.choice(TYPES) for _ in range(self.random.randint(1, 2))]
        names = list(zip("ab", takes))
        body = self.expression(gives, names, 2)
        if takes[0] == "list":
            again = f"({name} (rest a){' b' if len(takes) > 1 else ''})"
            step = self.expression(gives, names + 2 * [("(first a)", "number"), (again, gives)], 1)
            body = f"(cond [(empty? a) {self.leaf(gives, names)}] [else {step}])"
        self.functions.append((name, takes, gives))
        return f"(define ({name} {' '.join(n for n, _ in names)}) {body})"

    def constant(self):
        name, kind = f"k{len(self.constants)}", self.random.choice(TYPES)
        value = self.expression(kind, [], 1)
        self.constants.append((name, kind))
        return f"(define {name} {value})"


def generate(seed):
    writer = Writer(seed)
    lines = ["(define-struct point (x y))"]
    kinds = [writer.function, writer.function, writer.constant]
    lines += [writer.random.choice(kinds)() for _ in range(4)]
    for name, takes, _ in writer.functions[-2:]:
        lines.append(f"({name} {' '.join(writer.expression(kind, [], 1) for kind in takes)})")
    return "\n".join(lines + [writer.expression(writer.random.choice(TYPES), [], 2)]) + "\n"
