"""How much ink is in and around each bubble. Paper bends, so each is first found by its printed ring."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import cv2
import numpy as np

from exambank.exams.omr.alignment import SCALE, Floats, Squared, pixels
from exambank.exams.omr.layout import BLOCK, Group, SheetLayout

_BLOCK_SEARCH = 7.2  # mm: more than a row, so that being out by a row is seen to fit worse
_FURTHEST = 4.0  # a block found further off than this may be its own next row
_BESIDE, _AGREEING = 45.0, 2.2
_GROUP_SEARCH = 1.0
_REACH = 4 * SCALE
_ACROSS, _DOWN = np.meshgrid(*[np.arange(-_REACH, _REACH + 1) / SCALE] * 2)
_DISTANCE = np.hypot(_ACROSS, _DOWN)


@dataclass(frozen=True, slots=True)
class Measured:
    """One group, with a value for each bubble. Ink is counted beyond that of an empty bubble."""

    centres: Floats
    is_placed: bool
    """Whether it is sure that these are its bubbles, and not those of the next row."""
    ring: Floats
    """How well the printed ring shows, where 1 is usual for this sheet."""
    level: Floats
    """The mean ink inside."""
    lightest: Floats
    """The ink in the lightest quarter of the inside, which tells a tick from shading."""
    darkest: Floats
    """The ink at the darkest spot inside."""
    around: Floats
    """The mean ink just outside, as when it was circled."""
    corners: Floats
    """The ink that three of its four corners reach, as when it was crossed out."""
    stroke: Floats
    """How plainly a line comes out on opposite sides, as when it was struck through."""
    unevenness: Floats
    """By what share the light changes across it. On a shadow's edge, a faint mark passes for shadow."""


def measure(sheet: Squared, layout: SheetLayout) -> dict[Group, Measured]:
    ink = sheet.ink
    blocks = [
        *(layout.student[start : start + 4] for start in range(0, len(layout.student), 4)),
        *(layout.item_bubbles[start : start + BLOCK] for start in range(0, layout.items, BLOCK)),
        *([[layout.set_bubbles]] if layout.sets else []),
    ]
    bubbles = pixels(np.concatenate([group for block in blocks for group in block]))
    rings = _ring_likeness(ink, layout.radius, bubbles)
    usual = np.median(_patches(rings, pixels(np.concatenate(layout.student)), 3 * SCALE).max(axis=(1, 2)))
    rings /= max(float(usual), 0.02)
    placed = {
        group: (_centres(rings, pixels(group) + shift), is_placed)
        for block, (shift, is_placed) in zip(blocks, _place(rings, blocks), strict=True)
        for group in block
    }
    every = np.concatenate([centres for centres, _ in placed.values()])
    smooth = cv2.GaussianBlur(ink, (0, 0), 0.2 * SCALE)
    # Nine bubbles in ten of the student number are empty, whatever was done to the questions.
    number = np.concatenate([placed[column][0] for column in layout.student])
    patches = _patches(smooth, every, _REACH)
    extra = patches - np.median(_patches(smooth, number, _REACH), axis=0)
    inside = extra[:, layout.radius - 0.75 >= _DISTANCE]
    outside = _DISTANCE - layout.radius
    clear = layout.radius - 1  # smaller bubbles stand closer together
    diagonal = (outside > 0.9) & (outside < 1.5) & (abs(abs(_ACROSS) - abs(_DOWN)) < 1.2)
    corners = [
        extra[:, diagonal & (_ACROSS * across > 0) & (_DOWN * down > 0)].max(axis=1)
        for across in (-1, 1)
        for down in (-1, 1)
    ]
    light = _patches(sheet.paper, every, _REACH)[:, outside <= 0]
    values = (
        _patches(rings, every, 2).max(axis=(1, 2)),
        inside.mean(axis=1),
        np.percentile(inside, 25, axis=1),
        inside.max(axis=1),
        extra[:, (outside > 0.3) & (outside < clear)].mean(axis=1),
        np.sort(corners, axis=0)[1],
        _stroke(_without_neighbours(patches, layout), layout.radius),
        1 - light.min(axis=1) / light.max(axis=1),
    )
    ends = np.cumsum([len(group) for group in placed])
    return {
        group: Measured(*place, *(each[end - len(group) : end] for each in values))
        for (group, place), end in zip(placed.items(), ends, strict=True)
    }


def _without_neighbours(patches: Floats, layout: SheetLayout) -> Floats:
    """Take out what is usual around bubbles of each kind. Rings close on both sides would pass for a line."""
    digits = 10 * len(layout.student)
    number, items, sets = np.split(patches, [digits, digits + layout.items * layout.choices])
    items = items.reshape(layout.items, layout.choices, *patches.shape[1:])
    usual = np.median(items, axis=0 if layout.items >= BLOCK else (0, 1))
    return np.concatenate([number - np.median(number, axis=0), *(items - usual), sets])


def _stroke(patches: Floats, radius: float) -> Floats:
    """The ink of the plainest line through each bubble. Ink at one end counts only with some at the other."""
    rim, weights = _line_ends(radius)
    fainter, darker = np.sort(patches[:, rim] @ weights, axis=0).clip(0)
    return np.asarray((fainter + 0.5 * np.minimum(darker, 2.5 * fainter)).max(axis=1) / 1.5)


@cache
def _line_ends(radius: float) -> tuple[Floats, Floats]:
    """The paper just outside a bubble, and weights on it for each end of every line through the bubble.

    They give the ink on the line less that beside it, so shading that spills over the ring counts for little.
    """
    rim = abs(_DISTANCE - radius - 0.7) < 0.3

    def end(side: int, angle: float, offset: float) -> Floats:
        along = _ACROSS[rim] * np.cos(angle) + _DOWN[rim] * np.sin(angle)
        across = _DOWN[rim] * np.cos(angle) - _ACROSS[rim] * np.sin(angle) - offset
        on, left, right = ((side * along > 0) & (abs(across - at) < 0.22) for at in (0, -1.1, 1.1))
        return np.asarray(on / on.sum() - (left / left.sum() + right / right.sum()) / 2, np.float32)

    lines = list(product(np.radians(range(0, 180, 5)), (-0.6, -0.3, 0, 0.3, 0.6)))
    return rim, np.array([[end(side, *line) for line in lines] for side in (-1, 1)]).transpose(0, 2, 1)


def _ring_likeness(ink: Floats, radius: float, bubbles: Floats) -> Floats:
    """High at the centre of a ring with paper around it. The inside is left out: shading must not matter."""
    on_ring = abs(_DISTANCE - radius) <= 0.2
    beyond = abs(_DISTANCE - radius - 0.7) <= 0.2
    kernel = (on_ring / on_ring.sum() - beyond / beyond.sum()).astype(np.float32)
    # It is slow, so it is worked out only as far from the bubbles as any search goes.
    spare = round((_BLOCK_SEARCH + _GROUP_SEARCH + 1) * SCALE) + _REACH
    left, top = (bubbles.min(axis=0) - spare).clip(0).astype(int)
    right, bottom = (bubbles.max(axis=0) + spare).astype(int)
    rings = np.zeros_like(ink)
    rings[top:bottom, left:right] = cv2.filter2D(ink[top:bottom, left:right], -1, kernel)
    return rings


def _place(rings: Floats, blocks: Sequence[Sequence[Group]]) -> list[tuple[Floats, bool]]:
    """How far each block has moved, and whether that is sure: by its own fit, or as its neighbours agree."""
    bubbles = [pixels(np.concatenate(block)) for block in blocks]
    shifts, is_clear = map(np.array, zip(*(_best_shift(rings, each) for each in bubbles), strict=True))
    middles = np.array([each.mean(axis=0) for each in bubbles])
    placed = []
    for middle, shift, clear in zip(middles, shifts, is_clear, strict=True):
        beside = shifts[is_clear & (np.linalg.norm(middles - middle, axis=1) < _BESIDE * SCALE)]
        agrees = len(beside) > 0 and np.linalg.norm(beside.mean(axis=0) - shift) < _AGREEING * SCALE
        placed.append((shift, bool(clear or agrees)))
    return placed


def _best_shift(rings: Floats, bubbles: Floats) -> tuple[Floats, bool]:
    """How far a block has moved, and whether that is sure. Rings are capped so bold marks cannot steer it."""
    fit = _patches(rings, bubbles, round(_BLOCK_SEARCH * SCALE)).clip(0, 0.9).mean(axis=0)
    fit = cv2.GaussianBlur(fit, (0, 0), 0.25 * SCALE)
    shift = _peak(fit)
    others = fit.copy()
    cv2.circle(others, (shift + len(fit) // 2).tolist(), round(2.5 * SCALE), (0,), -1)
    return shift, bool(fit.max() > 1.04 * others.max() and np.hypot(*shift) < _FURTHEST * SCALE)


def _centres(rings: Floats, roughly: Floats) -> Floats:
    """The exact centres of bubbles. Each is found with its neighbours, as a mark may hide its ring."""
    near = _patches(rings, roughly, round(_GROUP_SEARCH * SCALE)).clip(0, 1.3)
    distances = np.linalg.norm(roughly[:, None] - roughly, axis=2) / SCALE
    pooled = np.tensordot(np.exp(-((distances / 16) ** 2)), near, 1)
    return np.asarray(roughly + [_peak(each) for each in pooled])


def _peak(fit: Floats) -> Floats:
    """Where the highest value is, across and down from the middle."""
    return np.array(np.unravel_index(fit.argmax(), fit.shape))[::-1] - len(fit) // 2


def _patches(picture: Floats, centres: Floats, reach: int) -> Floats:
    side = 2 * reach + 1
    return np.stack([cv2.getRectSubPix(picture, (side, side), centre) for centre in centres.tolist()])
