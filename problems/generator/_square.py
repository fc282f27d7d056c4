"""Wrong numbers for one key: the square of two mistakes.

The choices are the key, one error, another, and both together, so that every corner looks like every
other. Two mistakes set the sizes of the errors, and the key's rank, drawn apart, sets their directions.
Where a mistake errs the wrong way for that rank, one of a like size that errs the right way stands in for
it, or failing that its mirror image. So the shape of the square says little about which corner is the key.

The questions of a situation are read together, and a number that shows under two of them points to a key. So
no wrong choice repeats another question's key, and two keys that are nearly equal get squares of one shape.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import isclose

from problems.generator._stream import Stream

LEAST_FACTOR, GREATEST_FACTOR = 1.06, 4.5
LEAST_GAP = 0.042  # 4%, with room for the rounding of the printed choices
_LIKE_SIZE = 2.0  # wider names more mistakes, but lets the usual direction of large errors show
_FILLER_TRIES = 40
_SAME_NUMBER, _NEARLY_EQUAL = 0.005, 0.1
# With no bounds, a possible value has the key's sign.
_POSITIVE, _NEGATIVE, _ANY = (math.ulp(0), math.inf), (-math.inf, -math.ulp(0)), (-math.inf, math.inf)


@dataclass(slots=True)
class Corner:
    """A wrong value, and the indexes of the mistakes that give it: none, for a filler."""

    value: float
    slips: tuple[int, ...] = ()
    size: float = 0  # of the error, where it may set a side of the square


class Square:
    """`outcome(indexes)` is the answer with those of the `mistakes` made, if that can be worked out.

    `other_keys` are those of the other questions in this unit. `other_squares` has the key and the wrong
    values of each of them whose choices are already made.
    """

    def __init__(
        self,
        key: float,
        mistakes: Sequence[int],
        outcome: Callable[[tuple[int, ...]], float | None],
        within: tuple[float, float] | None,
        stream: Stream,
        other_keys: Sequence[float] = (),
        other_squares: Sequence[tuple[float, Sequence[Corner]]] = (),
        *,
        whole: bool,
    ) -> None:
        self.key, self.outcome, self.whole, self.stream = key, outcome, whole, stream
        self._least, self._most = within or (_POSITIVE if key > 0 else _NEGATIVE if key else _ANY)
        self._untried = list(mistakes)
        self._slips: list[Corner] = []  # the mistakes that make a plausible choice, of those tried so far
        # Small counts repeat by chance, and have no room to spare.
        self._other_keys, self._other_squares = ((), ()) if whole else (other_keys, other_squares)

    def corners(self) -> tuple[Corner, ...] | None:
        for other_key, wrong in self._other_squares:
            near = self.key and isclose(other_key, self.key, rel_tol=_NEARLY_EQUAL)
            if near and (twin := self._shaped_like(wrong, self.key / other_key)):
                return twin
        ranks = [0, 1, 2, 3]
        while ranks:
            if own := self._with_key_at(ranks.pop(self.stream.below(len(ranks)))):
                return own
        return None

    def _shaped_like(self, wrong: Sequence[Corner], scale: float) -> tuple[Corner, ...] | None:
        twin = []
        for corner in wrong:
            value = corner.value * scale
            same_slips = self.outcome(corner.slips) if corner.slips else None
            carries_over = same_slips is not None and isclose(same_slips, value, rel_tol=1e-4)
            twin.append(Corner(value, corner.slips if carries_over else ()))
        return tuple(twin) if all(self._least <= corner.value <= self._most for corner in twin) else None

    def _with_key_at(self, rank: int) -> tuple[Corner, ...] | None:
        key, large_is_low, small_is_low = self.key, rank >= 2, rank in (1, 3)
        for large, small in self._sizes():
            large_will_do = (large.value < key) == large_is_low
            small_will_do = (small.value < key) == small_is_low
            for first in (large,) if large_will_do else self._stand_ins(large):
                for second in (small,) if small_will_do else self._stand_ins(small):
                    a, b = first.value, second.value
                    # Where the two errors lead if neither affects the other.
                    plain = a * b / key if key and a and b and not self.whole else a + b - key
                    if self._fits(a, b, plain, rank):
                        return self._named(first, second, self._last_corner(first, second, plain, rank))
        return None

    def _work_out_another(self) -> bool:
        """Add one more to `_slips`, if any is left. A mistake is worked out only when it is first wanted."""
        untried = self._untried
        while untried:
            slips = (untried.pop(self.stream.below(len(untried))),)
            value = self.outcome(slips)
            if value is not None and self._plausible(value):
                self._slips.append(Corner(value, slips, self._size(value)))
                return True
        return False

    def _plausible(self, value: float) -> bool:
        if value and self.key:
            ratio = value / self.key
            factor = abs(ratio)
            if factor < 1.0:
                factor = 1.0 / factor
            if factor > GREATEST_FACTOR or (factor < LEAST_FACTOR and ratio > 0.0):
                return False
        elif value == self.key:
            return False
        if not self._least <= value <= self._most or (self.whole and value % 1):
            return False
        return not (self._other_keys and self._repeats_a_key(value))

    def _repeats_a_key(self, *values: float) -> bool:
        for other_key in self._other_keys:
            for value in values:
                if isclose(value, other_key, rel_tol=_SAME_NUMBER):
                    return True
        return False

    def _sizes(self) -> Iterator[tuple[Corner, Corner]]:
        """Pairs of errors, the larger first: two mistakes, then one and a filler, then two fillers."""
        slips, position = self._slips, 0
        while position < len(slips) or self._work_out_another():
            slip = slips[position]
            for other in slips[:position]:
                yield (slip, other) if slip.size >= other.size else (other, slip)
            position += 1
        for slip in slips * 3:
            other = self._filler(1)
            yield (slip, other) if slip.size >= other.size else (other, slip)
        for tried in range(_FILLER_TRIES):
            reach = 1 - tried / _FILLER_TRIES  # closes in on the key, for when the bounds are tight
            one, other = self._filler(reach), self._filler(reach)
            yield (one, other) if one.size >= other.size else (other, one)

    def _size(self, value: float) -> float:
        if not self.key:
            return abs(value)
        return abs(math.log(value / self.key)) if value * self.key > 0.0 else math.inf

    def _filler(self, reach: float) -> Corner:
        factor = LEAST_FACTOR * (3 / LEAST_FACTOR) ** (self.stream.uniform() ** 2 * reach)
        value = (self.key or (self._slips[0].value if self._slips else 1)) * factor
        value = math.ceil(value) if self.whole else value
        return Corner(value, (), self._size(value))

    def _stand_ins(self, error: Corner) -> Iterator[Corner]:
        """Errors of about this size, on the other side of the key."""
        key, slips, position = self.key, self._slips, 0
        is_low, least, most = error.value < key, error.size / _LIKE_SIZE, error.size * _LIKE_SIZE
        while position < len(slips) or (self._untried and self._work_out_another()):
            slip = slips[position]
            if least <= slip.size <= most and (slip.value < key) != is_low:
                yield slip
            position += 1
        if error.value * key > 0.0:
            mirrored = key**2 / error.value
            yield Corner(round(mirrored) if self.whole else mirrored)
        elif not key:
            yield Corner(-error.value)

    def _last_corner(self, first: Corner, second: Corner, plain: float, rank: int) -> Corner:
        if first.slips and second.slips:
            made = first.slips + second.slips if first.slips < second.slips else second.slips + first.slips
            together = self.outcome(made)
            # Where one mistake magnifies the other, the lopsided square would point to the key.
            is_square = together is not None and (
                isclose(together, plain, rel_tol=0.02)
                or isclose(together, first.value + second.value - self.key, rel_tol=0.02)
            )
            if together is not None and is_square and self._fits(first.value, second.value, together, rank):
                return Corner(together, made)
        return Corner(plain)

    def _fits(self, first: float, second: float, last: float, rank: int) -> bool:
        values = [self.key, first, second, last]
        values.sort()
        if values[rank] != self.key or (self.whole and last % 1):
            return False
        a, b, c, d = values
        if not (self._least <= a < b < c < d <= self._most):
            return False
        # Each gap is measured against the larger of its two values.
        if (
            c - b < LEAST_GAP * (c if c > -b else -b)
            or b - a < LEAST_GAP * (b if b > -a else -a)
            or d - c < LEAST_GAP * (d if d > -c else -c)
        ):
            return False
        return not (self._other_keys and self._repeats_a_key(first, second, last))

    def _named(self, *corners: Corner) -> tuple[Corner, ...]:
        """A value that one mistake gives is put down to that mistake, however it was reached."""
        named = []
        for corner in corners:
            for slip in self._slips if len(corner.slips) != 1 else ():
                if isclose(slip.value, corner.value):
                    corner = slip
                    break
            named.append(corner)
        return tuple(named)
