"""The fonts, all from declared packages, so that no result depends on what a machine has installed."""

from functools import cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from typing import Any

_PRIMES = range(0x2032, 0x2035)
_WEB_CHARACTERS = (
    *range(0x20, 0x7F),
    *range(0x391, 0x3CA),  # upright Greek
    *range(0x1D400, 0x1D468),  # bold and italic Latin
    *range(0x1D6E2, 0x1D71C),  # italic Greek
    *_PRIMES,
    *map(ord, "\xa0°±²³·×÷¯µℎℓ…‖‾←↑→↓↔⇒⇔∂∆∇∑∏−∓∗∘∙√∝∞∠∣∥∫∬∮∴∼≅≈≠≡≤≥≪≫⊥⋅⋯△⌈⌉⌊⌋⟨⟩⏞⏟"),
    *map(ord, "ˆˇ˙¨˜\u0302\u0303\u0305\u0332\u20d7"),  # accents
)
_WEB_TEXT_CHARACTERS = (*range(0x20, 0x180), *range(0x391, 0x3CA), *range(0x2000, 0x2300))

_TEXT_FAMILIES = {
    "Book": ("font_source_serif_pro", "SourceSerifPro"),
    "Label": ("font_source_sans_pro", "SourceSansPro"),
}
_TEXT_STYLES = {
    "Regular": "",
    "It": "font-style: italic",
    "Bold": "font-weight: bold",
    "BoldIt": "font-style: italic; font-weight: bold",
}


def font_files() -> dict[Path, str]:
    """Each font for paper, with the CSS that describes it."""
    return {_math_font_file(): "font-family: Symbols"} | {
        _package_folder(package) / "files" / f"{stem}-{style}.ttf": f"font-family: {family}; {css}"
        for family, (package, stem) in _TEXT_FAMILIES.items()
        for style, css in _TEXT_STYLES.items()
    }


def font_faces() -> str:
    return "".join(
        f'@font-face {{ src: url("{file.as_uri()}"); {css} }}' for file, css in font_files().items()
    )


def unprintable(text: str) -> str | None:
    """The first character that no font for paper has."""
    unusual = (character for character in text if character > "\xff" and character.isprintable())
    return next((character for character in unusual if ord(character) not in _printable()), None)


@cache
def web_math_font() -> bytes:
    """STIX Two Math as WOFF2, cut down to what engineering formulas use. The first call is slow."""
    from fontTools.ttLib import TTFont

    font = TTFont(_math_font_file(), recalcTimestamp=False)
    # MathML puts a prime in a superscript. The font's own is already small and raised, and
    # Chromium does not swap in the form that is meant for scripts.
    script_primes = {prime: font.getBestCmap()[prime] + ".ssty" for prime in _PRIMES}
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap.update(script_primes)
    return _as_woff2(font, _WEB_CHARACTERS, ["dtls", "flac"])


@cache
def web_text_font(name: str) -> bytes:
    """A font of the PDFs, such as `SourceSerifPro-Bold`, as WOFF2 with its Latin, Greek and signs.

    Raises KeyError for an unknown name.
    """
    from fontTools.ttLib import TTFont

    file = {file.stem: file for file in font_files() if file != _math_font_file()}[name]
    return _as_woff2(TTFont(file, recalcTimestamp=False), _WEB_TEXT_CHARACTERS, ["kern", "liga"])


def _as_woff2(font: Any, characters: tuple[int, ...], features: list[str]) -> bytes:
    from fontTools.subset import Options, Subsetter

    subsetter = Subsetter(Options(layout_features=features, hinting=False, name_IDs=["*"]))
    subsetter.populate(unicodes=characters)
    names = font["name"]
    del font["name"]  # all are kept, and looking for unused ones would walk through every kerning pair
    subsetter.subset(font)
    font["name"] = names
    font.flavor = "woff2"
    woff2 = BytesIO()
    font.save(woff2)
    return woff2.getvalue()


@cache
def _printable() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    characters = set(range(0xFE00, 0xFE10))  # variation selectors, which print nothing
    for file in font_files():
        if file.stem.endswith("-Regular"):
            with TTFont(file, lazy=True) as font:
                characters.update(font.getBestCmap())
    return frozenset(characters)


def _math_font_file() -> Path:
    return _package_folder("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"


def _package_folder(name: str) -> Path:
    """Found without importing the package, which may be slow."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"The font package {name} is missing: install Exambank again.")
    return Path(spec.origin).parent
