"""A quicker way to make frozen dataclasses, of which a draw makes dozens."""

from collections.abc import Callable
from dataclasses import field, fields, make_dataclass
from typing import Any, ParamSpec, TypeVar, cast

_Fields = ParamSpec("_Fields")
_Frozen = TypeVar("_Frozen")


def quick_maker(frozen: Callable[_Fields, _Frozen]) -> Callable[_Fields, _Frozen]:
    """Makes ordinary instances from the same arguments. The class must have slots, and no `weakref_slot`.

    A frozen class sets each field through `object.__setattr__`, which takes three times as long as
    plain assignment. So a twin that is not frozen is filled in, and then given the frozen class.
    """
    kind: Any = frozen

    def freeze(twin: Any) -> None:
        twin.__class__ = kind

    twin = make_dataclass(
        kind.__name__,
        [(one.name, one.type, field(default=one.default)) for one in fields(kind)],
        namespace={"__post_init__": freeze},
        repr=False,
        eq=False,
        slots=True,
    )
    return cast(Callable[_Fields, _Frozen], twin)
