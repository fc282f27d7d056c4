"""Markdown with `$TeX$` -> HTML."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any
from xml.etree.ElementTree import fromstring

from markdown_it import MarkdownIt
from markdown_it.common.utils import escapeHtml
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from problems.typeset._controls import LINE_BREAK, without_controls
from problems.typeset._errors import TypesetError
from problems.typeset._fonts import unprintable
from problems.typeset._mathml import display_html, inline_html
from problems.typeset._typst import equation

_MATH_ELEMENT = re.compile(r"<math\b.*?</math>", re.DOTALL)
_INLINE_MARKUP = re.compile(r"[\\`*_\[<&$\0\r\n]")
_MAY_NOT_PRINT = re.compile(r"[$&<\0]")  # a formula, or a way to spell any character in ASCII
_SPACE_AFTER_NUMBER = re.compile(r"(?<=\d) (?=\S)")
_SIGN_OF_NUMBER = re.compile(r"(?<![^\s(\[=])-(?=\.?\d)")


@lru_cache(maxsize=4096)
def to_html(markdown: str) -> str:
    """Render paragraphs, lists, tables and formulas. Raw HTML is escaped, and no image is fetched.

    Raises TypesetError for bad TeX.
    """
    return str(_parser().render(markdown))


@lru_cache(maxsize=4096)
def to_inline_html(markdown: str) -> str:
    """Render one run of text, such as a choice, with no paragraph. Raises TypesetError for bad TeX."""
    if not _INLINE_MARKUP.search(markdown):  # most choices are a number and a unit, and are new each time
        return _text_html(markdown)
    return str(_parser().renderInline(markdown))


def check(markdown: str) -> None:
    """Check that text can be shown on screen and on paper. Raises TypesetError, naming what cannot."""
    if markdown.isascii() and not _MAY_NOT_PRINT.search(markdown):
        return
    html = _parser().render(markdown, {"strict": True})
    if character := unprintable(html):
        raise TypesetError(f'No font for paper has the character "{character}" (U+{ord(character):04X})')
    for mathml in _MATH_ELEMENT.findall(html):
        _check_on_paper(mathml)


@lru_cache(maxsize=2048)
def _check_on_paper(mathml: str) -> None:
    equation(fromstring(mathml))


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")
    parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)
    parser.inline.ruler.after("math_inline", "unclosed_math", _refuse_unclosed_math)
    for rule in ("math_inline", "math_inline_double", "math_block"):
        parser.add_render_rule(rule, _render_math)
    parser.add_render_rule("text", _render_text)
    parser.add_render_rule("table_open", lambda *_: '<div class="table-scroll"><table>\n')
    parser.add_render_rule("table_close", lambda *_: "</table></div>\n")
    return parser


def _refuse_unclosed_math(state: StateInline, silent: bool) -> bool:
    if state.src[state.pos] == "$" and state.env.get("strict"):
        near = " ".join(state.src[state.pos : state.pos + 30].split())
        raise TypesetError(rf'A $ is not closed, at "{near}". For a dollar sign, write \$')
    return False


def _render_math(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    token = tokens[index]
    return (inline_html if token.type == "math_inline" else display_html)(token.content.strip())


def _render_text(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    return _text_html(tokens[index].content)


def _text_html(text: str) -> str:
    text = _SIGN_OF_NUMBER.sub("\N{MINUS SIGN}", text)
    html = escapeHtml(_SPACE_AFTER_NUMBER.sub("\N{NO-BREAK SPACE}", text))
    return without_controls(LINE_BREAK.sub("<br>", html))
