"""What the products share: accounts, hours, the load curve and random numbers."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

Row = dict[str, str | int]
Tables = dict[str, list[Row]]

ALDER, BIRCH, CEDAR, DOGWD = 90101, 90102, 90103, 90104
ELMGEN, FIRGEN = 90201, 90202
GUMVRT = 90301
HAZCSP = 90401
ACCOUNTS = {
    ALDER: "ALDER",
    BIRCH: "BIRCH",
    CEDAR: "CEDAR",
    DOGWD: "DOGWD",
    ELMGEN: "ELMGEN",
    FIRGEN: "FIRGEN",
    GUMVRT: "GUMVRT",
    HAZCSP: "HAZCSP",
}
NAMES = {
    ALDER: "Alder Power",
    BIRCH: "Birch Light & Power, Inc.",
    CEDAR: "Cedar Retail Energy LLC",
    DOGWD: "Dogwood Electric Cooperative",
    ELMGEN: "Elm Generation LLC",
    FIRGEN: "Fir Generation LLC",
    GUMVRT: "Gum Virtual Trading LP",
    HAZCSP: "Hazel Curtailment Services",
}
# Thousandths of the RTO's load.
LOAD_SHARES = {ALDER: 375, BIRCH: 275, CEDAR: 225, DOGWD: 125}

MAD = "PJM Mid Atlantic Dominion (MAD)"
NON_MAD = "Non PJM Mid Atlantic Dominion (MAD)"

AUTUMN_CHANGE = date(2021, 11, 7)
SPRING_CHANGE = date(2023, 3, 12)

# Hundreds of MW in each hour of a cool weekday, with a morning and an evening peak.
LOAD_CURVE = (
    *(790, 772, 766, 770, 795, 853, 940, 978, 965, 942, 921, 903),
    *(889, 880, 874, 881, 915, 975, 992, 982, 960, 921, 872, 825),
)


class Dice:
    """Seeded draws built on `random()`, the one sequence that Python keeps across versions."""

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed)

    def between(self, low: int, high: int) -> int:
        """Return an integer from `low` to `high`, both included."""
        return low + int(self._random.random() * (high - low + 1))

    def chance(self, percent: int) -> bool:
        return self.between(1, 100) <= percent

    def sometimes(self, percent: int, low: int, high: int) -> int:
        """Return a draw `percent` times in a hundred, and otherwise zero."""
        return self.between(low, high) if self.chance(percent) else 0

    def vary(self, value: int, per_mille: int) -> int:
        """Move `value` up or down by at most `per_mille` thousandths of itself."""
        reach = value * per_mille // 1000
        return value + self.between(-reach, reach)


@dataclass(frozen=True)
class Hour:
    """An operating hour in Eastern prevailing time."""

    day: date
    ending: int
    repeated: bool = False

    @property
    def label(self) -> str:
        return f"{self.day:%m/%d/%Y} {self.ending:02}{'*' if self.repeated else ''}"

    @property
    def is_peak(self) -> bool:
        return self.ending in (7, 8, 9, 18, 19, 20)

    @property
    def rto_load(self) -> int:
        """The RTO's load in MW: the curve, scaled by the day's weather and the weekend."""
        weather = Dice(self.day.toordinal()).between(970, 1090)
        weekend = 40 if self.day.weekday() >= 5 else 0
        return LOAD_CURVE[self.ending - 1] * (weather - weekend) // 10


def days_from(first: date, count: int) -> list[date]:
    return [first + timedelta(days=offset) for offset in range(count)]


LEGACY_DAYS = days_from(date(2008, 11, 29), 2)
NOVEMBER_2021 = days_from(date(2021, 11, 1), 30)
MARCH_2023 = days_from(date(2023, 3, 1), 31)


def hours_of(days: list[date]) -> Iterator[Hour]:
    for day in days:
        for ending in range(1, 25):
            if (day, ending) != (SPRING_CHANGE, 3):
                yield Hour(day, ending)
            if (day, ending) == (AUTUMN_CHANGE, 2):
                yield Hour(day, ending, repeated=True)


def fixed(units: int, places: int) -> str:
    """Spell a count of last places: `fixed(-1250, 2)` is `-12.50`."""
    if units == 0:
        return "0"
    whole, fraction = divmod(abs(units), 10**places)
    return f"{'-' if units < 0 else ''}{whole}.{fraction:0{places}}"


def reserve_prices(dice: Dice, hour: Hour) -> dict[str, int]:
    """Cents per MWh by subzone: often zero, with spikes, and at times higher in the east."""
    price = dice.sometimes(75, 50, 1400) if hour.is_peak else dice.sometimes(35, 1, 350)
    if hour.is_peak:
        price += dice.sometimes(4, 4000, 30000)
    return {MAD: price + dice.sometimes(10, 25, 900), NON_MAD: price}
