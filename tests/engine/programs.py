"""Generates well-typed rule packs, and synthetic records for them."""

from pathlib import Path

from verifier.language.compiling import compile_pack
from verifier.language.syntax import Source

PRELUDE = """
parameter bound = 3 m within 0 m to 9 m {mark} because "Made up."
parameter allowance = 2 dB within 0 dB to 40 dB {mark} because "Made up."
parameter strict = true {mark} because "Made up."
fact run.extra.gap: cm
unit inch = 2.54 cm
level dBuA/m "magnetic field strength"
quantity magnetic_field: dBuA/m
words run.side: [front]
fact run.extra.gaps: list of inch
fact run.extra.masts: list of mast
fact mast.height: m
curve limit(f)
  30 MHz to 100 MHz: 30 dBuV/m
  100 MHz to 1000 MHz: 30 dBuV/m + 10 dB * log10(f / 100 MHz)
curve holed(f)
  30 MHz to 90 MHz: 25 dBuV/m
  90 MHz to 150 MHz: nothing
  150 MHz to 400 MHz: 30 dBuV/m
  above 400 MHz to 1000 MHz: 35 dBuV/m + allowance
table by_count(n)
  0 to 1: 2 m
  other: 4 m
bands halves
  30 MHz to 200 MHz: 100 MHz
  200 MHz to 1000 MHz: 500 MHz
define near(x, tolerance) = x within 3 m ± tolerance
"""

# For each type, the ways to write it. <type> stands for an expression of that type, and X for a new variable.
# Those before the first that holds a <type> of its own need nothing else.
FORMS = {
    "length": [
        "3 m", "305 cm", "120 inch", "0 m", "bound", "site.clear_radius", "test_object.length",
        "<run>.antenna_height", "<run>.extra.gap", "<length> + <length>", "<length> - <length>", "<length> * <plain>",
        "abs(<length>)", "max(<lengths>)", "min(<lengths>)", "mean(<lengths>)", "sum(<lengths>)", "stdev(<lengths>)",
        "first(<lengths>)", "by_count(count(<runs>))",
    ],
    "plain": [
        "2", "0.5", "5 %", "count(<runs>)", "count(<points>)", "count(<lengths>)", "count(<groups>)",
        "ceil(<length> / 2 m)", "<length> / <length>", "sqrt(<plain>)", "count(distinct(<runs>.side))",
    ],
    "db": ["0 dB", "6 dB", "allowance", "<level> - <level>", "-<db>", "<db> * <plain>", "max(<points> - <curve>)"],
    "mhz": [
        "100 MHz", "5 MHz", "400 MHz", "frequency_of_max(<points>)", "width(<span>)", "<span>.from",
        "widest_gap(<spans>, <span>)", "covered(<spans>, <span>)", "widest_step(<points>, <span>)",
    ],
    "level": [
        "30 dBuV/m", "15 dBuV/m", "<level> + <db>", "max(<points>)", "min(<points>)", "<curve> at <mhz>",
        "limit(<mhz>)", "max(<level> for each X:run in <runs>)",
    ],
    "curve": [
        "limit", "holed", "<curve> + <db>", "<curve> - <db>", "highest_near(<points>, <mhz>)",
        "lowest_near(<points>, <mhz>)", "nearest_in(<points>, <spans>)", "limit(frequency * 2)",
        "20 dBuV + <run>.antenna.factor", "20 dBuV + held_past_ends(<run>.antenna.factor, 5 %)",
    ],
    "points": [
        "first(runs).trace.field_strength", "<run>.trace.field_strength", "<run>.trace.field_strength",
        "<run>.trace.voltage + <run>.antenna.factor", "<points> + <db>", "<points> where <mask>",
        "<points> where <truth>", "<curve> at <points>", "merge(<runs>.trace.field_strength)",
        "merge(<points> for each X:run in <runs>)", "point(<mhz>, <level>)", "highest_by_range(<points>, <spans>)",
        "limit(<run>.trace.frequencies)", "<run>.trace.magnetic_field - 0 dBuA/m + 0 dBuV/m",
    ],
    "mask": [
        "frequency > 90 MHz", "frequency within <span>", "frequency in <spans>", "not <mask>", "<mask> and <mask>",
        "<mask> or <truth>", "<curve> > <level>", "distance_to(<points>) <= <mhz>",
    ],
    "span": ["30 MHz to 1000 MHz", "90 MHz to 300 MHz", "<run>.trace.range", "<mhz> ± 10 %", "first(<spans>)"],
    "spans": ["halves.range", "ranges_with_value(holed)", "[<span>, <span>]", "<runs>.trace.range"],
    "lengths": [
        "[1 m, 3 m]", "[<length>, <length>]", "<runs>.antenna_height", "distinct(<lengths>)", "<lengths> + <lengths>",
        "<run>.extra.gaps", "<run>.extra.masts.height", "<runs>.extra.masts.height",
        "distinct(<length> for each X:run in <runs>)",
    ],
    "run": ["first(runs)", "first(<runs>)"],
    "runs": ["runs", "each X:run in <runs> where <truth>", "<runs> + <runs>", "first(<groups>)"],
    "groups": ["each r in runs grouped by (r.side)", "each X:run in <runs> grouped by (<truth>, <length>)"],
    "truth": [
        "site.correlated_with_oats", "strict", "site.type is oats", "<run>.engine_warm", "<run>.side is left",
        "left in <runs>.side", "not <truth>", "<truth> and <truth>", "<truth> or <truth>", "<length> <= <length>",
        "<length> > <length>", "<length> is <length>", "<length> not in <lengths>", "<plain> >= <plain>",
        "<level> < <level>", "<db> <= <db>", "<mhz> within <span>", "near(<length>, 5 %)", "near(<length>, 5 cm)",
        "some X:run in <runs> where <truth>", "no X:run in <runs> where <truth>", "<mask> at <mhz>", "<run> is <run>",
    ],
    "verdicts": [
        "first(runs).trace.field_strength <= limit", "<points> <= <curve>", "<curve> > <points>", "<points> < <level>",
        "not <verdicts>", "<verdicts> or <truth>", "<verdicts> or <mask>", "<verdicts> and <mask>",
        "<points> within <level> to <level>", "<mask> at <points>",
    ],
}  # fmt: skip
# These let a rule pass on what is absent, since that is what they are for.
FALLBACKS = {
    "truth": ["<length> is given", "<points> is not given", "<run>.extra is given", "<length> is nothing"],
    "points": ["<points> otherwise <level>", "<points> otherwise <curve>"],
    "curve": ["<curve> otherwise <level>"],
    "verdicts": ["<verdicts> otherwise false", "<verdicts> otherwise <mask>"],
}


class Programs:
    def __init__(self, random, *, fallbacks):
        self.random, self.fallbacks = random, fallbacks
        self.definitions, self.names = [], 0

    def pack_text(self, clauses=6, *, unconfirmed=False):
        bodies = [self.block({}, 2, "  ") for _ in range(clauses)]
        texts = [f'clause {number} "Made up"\n{body}' for number, body in enumerate(bodies, 1)]
        return self.with_definitions("\n".join(texts), unconfirmed=unconfirmed)

    def with_definitions(self, clauses, *, unconfirmed=False):
        return "\n".join([PRELUDE.format(mark="unconfirmed" if unconfirmed else ""), *self.definitions, clauses])

    def new_name(self):
        self.names += 1
        return f"v{self.names}"

    def block(self, scope, depth, indent):
        choice = self.random.choice(["ask", "ask", "let", "when", "applies", "for", "rule"] if depth else ["ask"])
        name = self.new_name()
        if choice == "ask":
            verb, kind = self.random.choice([("require", "truth"), ("require", "verdicts"), ("need", "points")])
            return f"{indent}{verb} {self.expression(kind, scope, 3)}"
        if choice == "let":
            kind = self.random.choice(list(FORMS))
            line = f"{indent}let {name} = {self.expression(kind, scope, 2)}"
            return f"{line}\n{self.block(scope | {name: kind}, depth - 1, indent)}"
        if choice == "applies":
            return f"{indent}applies when {self.expression('truth', scope, 2)}\n{self.block(scope, depth - 1, indent)}"
        if choice == "when":
            return f"{indent}when {self.expression('truth', scope, 2)}\n{self.block(scope, depth - 1, indent + '  ')}"
        if choice == "for":
            items, kind = self.random.choice([("runs", "run"), ("groups", "runs"), ("lengths", "length")])
            line = f"{indent}for each {name} in {self.expression(items, scope, 2)}"
            return f"{line}\n{self.block(scope | {name: kind}, depth - 1, indent + '  ')}"
        kind = self.random.choice(list(FORMS))
        self.definitions.append(f"rule {name}(given_value)\n{self.block({'given_value': kind}, depth - 1, '  ')}")
        return f"{indent}apply {name}({self.expression(kind, scope, 2)})"

    def expression(self, kind, scope, depth):
        random = self.random
        variables = [name for name, held in scope.items() if held == kind]
        if variables and random.random() < 0.6:
            return random.choice(variables)
        if not depth:
            return f"({random.choice([form for form in FORMS[kind] if not self.holes_in(form)])})"
        chance = random.random()
        if chance < 0.1:
            return self.definition(kind, scope, depth)
        forms = FORMS[kind]
        if chance < 0.17:
            forms = [f"if <truth> then <{kind}> else <{kind}>", f'if <truth> then <{kind}> else unknown "made up"']
        elif chance < 0.3 and self.fallbacks:
            forms = [*FALLBACKS.get(kind, []), f"<{kind}> otherwise <{kind}>", f"<{kind}> otherwise nothing"]
        return f"({self.filled(random.choice(forms), scope, depth - 1)})"

    def definition(self, kind, scope, depth):
        name, takes = self.new_name(), self.random.choice([kind, "run", "length"])
        self.definitions.append(f"define {name}(x) = {self.expression(kind, {'x': takes}, depth - 1)}")
        return f"{name}({self.expression(takes, scope, depth - 1)})"

    @staticmethod
    def holes_in(form):
        return [kind for kind in FORMS if f"<{kind}>" in form]

    def filled(self, form, scope, depth):
        inner = scope
        if "X:run" in form:
            name = self.new_name()
            inner = scope | {name: "run"}
            form = form.replace("X:run in <runs>", f"{name} in {self.expression('runs', scope, depth)}")
        while holes := self.holes_in(form):
            form = form.replace(f"<{holes[0]}>", self.expression(holes[0], inner, depth), 1)
        return form


def checked_pack(text):
    pack = compile_pack(Path("generated"), [Source("generated", "generated", text)], None)
    assert not pack.errors, "\n".join(map(str, pack.errors))
    return pack


def synthetic_record(random):
    def run(number):
        frequencies = random.choice([[30, 100, 400, 1000], [30, 100, 400, 1000], [50, 120, 180], [100]])
        levels = [random.choice([5, 15, 25, 30, 45]) for _ in frequencies]
        unit = random.choice(["dBuV/m"] * 6 + ["dBuV", "dBuA/m"])
        return {
            "id": f"R{number}",
            "side": random.choice(["left", "right", "front"]),
            "antenna": "A",
            "antenna_height_m": random.choice([3, 3.05, 3.1, 1]),
            "engine_warm": random.random() < 0.7,
            "extra": {
                "gap": random.choice([5, 300]),
                "gaps": random.choice([[2], [100, 120]]),
                "masts": [{"height": random.choice([1, 3, 4])} for _ in range(random.randint(1, 2))],
            },
            "trace": {"unit": unit, "frequency_mhz": frequencies, "level": levels},
        }

    return {
        "format": "j551-session/1",
        "purpose": "type_test",
        "test_object": {"kind": "vehicle", "length_m": random.choice([3, 4.5])},
        "site": {
            "type": random.choice(["oats", "alse"]),
            "clear_radius_m": random.choice([0, 3, 30]),
            "correlated_with_oats": random.random() < 0.5,
        },
        "antennas": [{"id": "A", "factor": {"frequency_mhz": [30, random.choice([200, 1000])], "db": [5, 15]}}],
        "runs": [run(number) for number in range(random.randint(1, 3))],
    }


def removable_facts(record):
    """Each as its holder and its key."""
    holders = [record["site"], *record["runs"], *(run["trace"] for run in record["runs"] if "trace" in run)]
    holders += [mast for run in record["runs"] for mast in run["extra"]["masts"]]
    facts = [(holder, key) for holder in holders for key in holder if key != "id"]
    return [
        *facts,
        (record, "runs"),
        (record, "site"),
        (record["test_object"], "length_m"),
        (record["antennas"][0], "factor"),
    ]
