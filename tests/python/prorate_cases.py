"""Renders the prorate macro for an engine, and makes cases that are hard for it."""

from decimal import Decimal
from fractions import Fraction
from math import floor
from random import Random
from types import SimpleNamespace

import jinja2
from support import ROOT

# The places of a, b and c, and the scale, of each use in the models.
SHAPES = [
    ((3, 6, 6), 9),
    ((3, 6, 6), 6),
    ((2, 9, 9), 2),
    ((2, 6, 9), 2),
    ((2, 6, 6), 2),
    ((2, 3, 3), 2),
    ((3, 3, 0), 2),
    ((2, 3, 0), 2),
    ((6, 3, 0), 9),
    ((9, 6, 0), 15),
]


def render(engine, places, scale):
    files = ("prorate.sql", "dialect/numbers.sql", "dialect/text.sql")
    source = "".join((ROOT / "macros" / name).read_text(encoding="utf-8") for name in files)

    def dispatch(name, _package):
        return getattr(module, f"{engine}__{name}", None) or getattr(module, f"default__{name}")

    module = jinja2.Template(source).make_module({"adapter": SimpleNamespace(dispatch=dispatch)})
    return module.prorate("a", "b", "c", places, scale)


def as_decimals(units, places):
    return [f"{Decimal(f'{n}e-{p}'):f}" for n, p in zip(units, places, strict=True)]


def exact(units, places, scale):
    a, b, c = (Fraction(n, 10**p) for n, p in zip(units, places, strict=True))
    value = a * b / c * 10**scale
    return Fraction(floor(abs(value) + Fraction(1, 2)) * (-1 if value < 0 else 1), 10**scale)


def shifts(places, scale):
    shift = scale + places[2] - places[0] - places[1]
    return 10 ** max(shift, 0), 10 ** max(-shift, 0)


def in_range(units, places, scale):
    """A hair inside the stated range, whose own test is made in doubles."""
    up, down = shifts(places, scale)
    slack = 1 - Fraction(1, 10**14)
    return (
        units[2] != 0
        and all(abs(n) < 10 ** (20 + p) * slack for n, p in zip(units, places, strict=True))
        and max(abs(units[0] * units[1] * up), abs(units[2] * down)) < 10**37 * slack
        and abs(units[0] * units[1] * up) < abs(units[2] * down) * 10**30 * slack
    )


def _case(random, places, scale):
    def magnitude(most_digits):
        return random.randrange(1, 10 ** random.randint(1, most_digits))

    up, down = shifts(places, scale)
    kind = random.choice(["any", "tie", "beside a tie", "edge"])
    if kind == "any":
        a, b, c = magnitude(17), magnitude(17), magnitude(17)
    elif kind == "edge":
        a = random.randint(10**15, 10**21)
        b, c = (10**37 - 10**24) // up // a, magnitude(20 + places[2])
    else:
        # a x b / c is k + 1/2 units. One more or less in b moves it by 1 / b of itself: from
        # less than a double can see, through the 1e-14 margin, to plainly off the tie.
        k, m = magnitude(14), magnitude(16)
        a, b, c = 2 * k + 1, m * down, 2 * m * up
        b += 0 if kind == "tie" else random.choice([-1, 1])
    return tuple(n * random.choice([1, -1]) for n in (a, b, c))


def cases(seed, places, scale, count):
    """Operands in units of their last places: anywhere, on a tie, beside one, or at the edge."""
    random = Random(seed)
    drawn = (_case(random, places, scale) for _ in range(count))
    return [units for units in drawn if in_range(units, places, scale)]
