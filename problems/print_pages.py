"""A document as a page for the browser's Print, which stands in for its PDF where Pango is missing."""

import re
from base64 import b64encode
from html import unescape

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.utils.cache import add_never_cache_headers
from django.utils.html import escape, format_html, format_html_join

from problems.print_styles import PAPER_SIZES, Document, paper_asset
from problems.typeset import for_browser_print, web_math_font, web_text_font

PRINT_FROM_BROWSER = "Open each .html file in Chrome or Edge, and print it from there."

_BODY = re.compile(r"<body\b[^>]*>")
_MARGIN_TEXT = re.compile(r'data-(title|corner|reference)="([^"]*)"')
_UNSAFE_IN_CSS_STRING = re.compile(r'["\\\x00-\x1f]')
_FONT_ADDRESS = re.compile(r"\.\./\.\./fonts/([\w-]+)\.woff2")


def print_page(document: Document, problem: str) -> HttpResponse:
    """The page as the site shows it. `problem` says why there is no PDF."""
    sheets = ((static(f"paper/{name}.css"),) for name in _sheets(document))
    links = format_html_join("", '<link rel="stylesheet" href="{}">', sheets)
    script = format_html('<script src="{}"></script>', static("paper/browser.js"))
    response = HttpResponse(_page(document, problem, links + script))
    add_never_cache_headers(response)
    return response


def print_file(document: Document, problem: str) -> bytes:
    """The page as one file that holds its styles and fonts, so that it opens anywhere with no site."""
    css = "".join(paper_asset(f"{name}.css") for name in _sheets(document))
    css = _FONT_ADDRESS.sub(lambda address: _font_as_data(address[1]), css)
    head = f"<style>{css}</style><script>{paper_asset('browser.js')}</script>"
    return _page(document, problem, head).encode()


def print_file_name(pdf_name: str) -> str:
    return f"{pdf_name.removesuffix('.pdf')}.html"


def _sheets(document: Document) -> tuple[str, ...]:
    return "page", document.style, "browser"


def _page(document: Document, problem: str, head: str) -> str:
    html, size = for_browser_print(document.html), PAPER_SIZES[document.size]
    body = _BODY.search(html)
    assert body is not None
    variables = {name: _css_string(unescape(text)) for name, text in _MARGIN_TEXT.findall(body[0])}
    variables |= {"size": size.css, "width": size.css.split()[0]}
    style = escape(";".join(f"--{name}:{value}" for name, value in variables.items()))
    opening = html[: body.end()].replace("<html", f'<html style="{style}"', 1)
    advice = render_to_string("paper/how_to_print.html", {"size": size, "problem": problem})
    return opening.replace("</head>", f"{head}</head>", 1) + advice + html[body.end() :]


def _css_string(text: str) -> str:
    return '"' + _UNSAFE_IN_CSS_STRING.sub(lambda character: f"\\{ord(character[0]):06x} ", text) + '"'


def _font_as_data(name: str) -> str:
    font = web_math_font() if name == "math" else web_text_font(name)
    return f"data:font/woff2;base64,{b64encode(font).decode()}"
