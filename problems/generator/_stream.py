"""Random draws from SHA-256, which unlike a library's generator will never change."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

try:  # on a few bytes, Python 3.11's own is twice as quick as OpenSSL's
    from _sha256 import sha256  # type: ignore[import-not-found]
except ImportError:
    from hashlib import sha256

T = TypeVar("T")
_USABLE = 1 << 224  # of a digest's 256 bits, 32 are spare, which keeps the bias of a draw under one in 2**32


class Stream:
    """Repeatable random draws: the same parts, such as (code, seed, purpose), give the same draws."""

    def __init__(self, *parts: str | int) -> None:
        self._name = "\x1f".join(map(str, parts))
        self._blocks = self._pool = 0
        self._used = _USABLE + 1  # the product of the limits that this digest has been drawn for

    def below(self, limit: int) -> int:
        """A digest is read as one large number, and each draw takes its last digit in base `limit`."""
        self._used *= limit
        if self._used > _USABLE:
            self._pool = int.from_bytes(sha256(f"{self._name}\x1e{self._blocks}".encode()).digest())
            self._used = limit
            self._blocks += 1
        self._pool, drawn = divmod(self._pool, limit)
        return drawn

    def uniform(self) -> float:
        return self.below(1 << 32) / (1 << 32)

    def pick(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def shuffled(self, options: Iterable[T]) -> list[T]:
        order = list(options)
        for last in range(len(order) - 1, 0, -1):
            other = self.below(last + 1)
            order[last], order[other] = order[other], order[last]
        return order

    def one_by_one(self, options: Iterable[T]) -> Iterator[T]:
        """In random order, drawing only as far as is read."""
        left = list(options)
        while left:
            yield left.pop(self.below(len(left)))
