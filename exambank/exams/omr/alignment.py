"""Finding a sheet in a picture, squaring it up and taking out the light and shade."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from exambank.exams.omr import layout as places
from exambank.exams.omr.layout import MARGIN
from exambank.exams.omr.scans import Grey, Unreadable

Floats = NDArray[Any]

SCALE = 6  # pixels a mm, once squared up
_SIZE = (round((places.WIDTH + 2 * MARGIN) * SCALE), round((places.HEIGHT + 2 * MARGIN) * SCALE))
_FEWEST_MARKERS = 4
_COARSEST = 2.0  # pixels a mm in the original, about 50 dpi
_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * places.MARKER_SIZE


@dataclass(frozen=True, slots=True)
class Squared:
    """A straightened sheet. `ink` runs from 0 for its paper, lit or shadowed, to 1 for printed black."""

    picture: Grey
    paper: Floats
    ink: Floats


def pixels(millimetres: Any) -> Floats:
    return (np.asarray(millimetres, np.float32) + MARGIN) * SCALE


def square_up(picture: Grey) -> Squared:
    found = _markers(picture)
    if len(found) < _FEWEST_MARKERS:  # a front camera or an app may have mirrored it
        mirrored = np.ascontiguousarray(picture[:, ::-1])
        if len(in_mirror := _markers(mirrored)) > len(found):
            picture, found = mirrored, in_mirror
    if not found:
        raise Unreadable("No answer sheet was found. Show the whole sheet, flat and in focus.")
    if len(found) < _FEWEST_MARKERS:
        raise Unreadable("Some of the six black marks are hidden or blurred. Show the whole sheet, in focus.")
    seen = np.concatenate(list(found.values()))
    printed = np.concatenate([pixels(_SQUARE + places.MARKERS[pattern]) for pattern in found])
    fineness = (
        np.median([cv2.arcLength(corners, True) for corners in found.values()]) / 4 / places.MARKER_SIZE
    )
    if fineness < _COARSEST:
        raise Unreadable("The sheet is too small in the picture. Move closer, or scan at 100 dpi or more.")
    if fineness > 1.3 * SCALE:  # or thin lines would fall between the samples
        picture = np.asarray(cv2.GaussianBlur(picture, (0, 0), 0.4 * fineness / SCALE))
    transform, _ = cv2.findHomography(seen, printed)
    if transform is None:
        raise Unreadable("The sheet is too bent to read. Lay it flat.")
    centres = cv2.perspectiveTransform(seen[None], transform).reshape(-1, 4, 2).mean(axis=1)
    flat = cv2.warpPerspective(picture, transform, _SIZE, borderMode=cv2.BORDER_REPLICATE).astype(np.uint8)
    if len(found) == len(places.MARKERS):
        true_centres = printed.reshape(-1, 4, 2).mean(axis=1)
        flat, centres = _unbend(flat, true_centres, centres), true_centres
    paper = _paper(flat)
    return Squared(flat, paper, _ink(flat, paper, centres))


def read_code(ink: Floats) -> tuple[bool, ...] | None:
    """The exam's code, or None if it cannot be made out. A curled edge bows the strip most in its middle."""
    bow = 1 - np.linspace(-1, 1, len(places.CODE_PLACES))[:, None] ** 2
    return _read_squares(ink, pixels(places.CODE_PLACES), bow, rows=(-1, 0, 1))


def read_owner(ink: Floats) -> tuple[bool, ...] | None:
    """The code of the student number on a named sheet, or None if there is none or it cannot be made out."""
    return _read_squares(ink, pixels(places.OWNER_PLACES), np.ones((1, 1)), rows=(0,))


def _read_squares(
    ink: Floats, centres: Floats, freedom: Floats, rows: tuple[int, ...]
) -> tuple[bool, ...] | None:
    """Read a code, shifting about until its check fits. `freedom` is how far each square follows a shift."""
    smooth = cv2.blur(ink, (2 * SCALE - 1, 2 * SCALE - 1))
    nearest_first = sorted(range(-3, 4), key=abs)
    for shift in ((across, down) for across in nearest_first for down in nearest_first):
        x, y = np.rint(centres + freedom * shift * SCALE).astype(int).T
        column = np.stack([smooth[y + step * SCALE, x] for step in rows]).max(axis=0)
        bits = tuple(bool(bit) for bit in column > 0.45)
        if bits == places.with_check(np.packbits(bits[:24]).tobytes()):
            return bits
    return None


def _unbend(flat: Grey, true_centres: Floats, centres: Floats) -> Grey:
    """Take out a curl or a twist: the gentlest bend that brings all six marks to their places."""

    def terms(points: Floats) -> Floats:
        x, y = points[..., 0] / _SIZE[0], points[..., 1] / _SIZE[1]
        return np.stack([x**across * y**down for across in (0, 1) for down in (0, 1, 2)], axis=-1)

    columns, rows = (np.arange(side, dtype=np.float32) for side in _SIZE)
    grid = np.dstack(np.meshgrid(columns[3::SCALE], rows[3::SCALE]))
    coarse = terms(grid) @ np.linalg.solve(terms(true_centres), centres - true_centres)
    moves: list[Floats] = [cv2.resize(each, _SIZE) for each in cv2.split(coarse.astype(np.float32))]
    across, down = moves[0] + columns, moves[1] + rows[:, None]
    return np.asarray(cv2.remap(flat, across, down, cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE))


def _markers(picture: Grey) -> dict[int, Floats]:
    """The corners of each registration mark. A small copy is quick, and usually enough."""
    found: dict[int, Floats] = {}
    patterns = list(places.MARKERS)
    for longest, smoothing in ((1500, 0), (2600, 1.0), (1100, 0)):
        ratio = min(longest / max(picture.shape), 2)
        if min(picture.shape) * ratio < 100:
            break
        method = cv2.INTER_AREA if ratio < 1 else cv2.INTER_CUBIC
        small = cv2.resize(picture, None, fx=ratio, fy=ratio, interpolation=method)
        corners, ids, _ = _detector().detectMarkers(
            cv2.GaussianBlur(small, (0, 0), smoothing) if smoothing else small
        )
        indexes = [] if ids is None else np.ravel(ids).tolist()
        if len(indexes) - len(set(indexes)) > 1:
            raise Unreadable("There is more than one sheet in the picture. Take one at a time.")
        for index, square in zip(indexes, corners, strict=True):
            if indexes.count(index) == 1:
                found.setdefault(patterns[index], (np.reshape(square, (4, 2)) + 0.5) / ratio - 0.5)
        if len(found) == len(patterns):
            break
    return found


@cache
def _detector() -> Any:
    cells = (np.array(places.marker_cells(pattern), np.uint8) for pattern in places.MARKERS)
    patterns = np.concatenate([cv2.aruco.Dictionary.getByteListFromBits(each) for each in cells])
    settings = cv2.aruco.DetectorParameters()
    settings.adaptiveThreshWinSizeMin, settings.adaptiveThreshWinSizeMax = 15, 45
    settings.adaptiveThreshWinSizeStep = 30
    settings.minMarkerPerimeterRate, settings.maxMarkerPerimeterRate = 0.04, 0.4
    settings.polygonalApproxAccuracyRate = 0.04
    settings.perspectiveRemovePixelPerCell, settings.perspectiveRemoveIgnoredMarginPerCell = 8, 0.25
    settings.maxErroneousBitsInBorderRate = 0.1
    return cv2.aruco.ArucoDetector(cv2.aruco.Dictionary(patterns, 4, 0), settings)


def _paper(flat: Grey) -> Floats:
    """The brightness of the bare paper at each pixel. Closing removes the ink and keeps shadows' edges."""
    window = np.ones((11 * SCALE + 1,) * 2, np.uint8)
    return np.maximum(cv2.morphologyEx(cv2.blur(flat, (5, 5)), cv2.MORPH_CLOSE, window), 8).astype(np.float32)


def _ink(flat: Grey, paper: Floats, marker_centres: Floats) -> Floats:
    ink = 1 - flat / paper
    ink -= np.median(ink[::7, ::7])
    side = int(places.MARKER_SIZE * SCALE)
    blacks = [
        np.percentile(cv2.getRectSubPix(ink, (side, side), each), 75) for each in marker_centres.tolist()
    ]
    return np.asarray(ink / max(float(np.median(blacks)), 0.2), np.float32)
