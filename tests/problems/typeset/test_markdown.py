import re
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems.typeset import TypesetError, check, to_html, to_inline_html


def pieces(tex):
    html = to_html(f"$${tex}$$")
    assert html.startswith('<span class="formula">')
    return [re.sub("<[^>]*>", "", piece) for piece in re.findall("<math.*?</math>", html)]


@settings(derandomize=True, deadline=None, database=None, max_examples=300)
@given(st.text("1.,- kN²%>\"'!]()~^=#+|:{}\\`*_[<&", max_size=8))
def test_a_choice_reads_as_it_would_in_a_paragraph(text):
    assert f"<p>{to_inline_html(f'a {text} b')}</p>\n" == to_html(f"a {text} b")


def test_blocks_have_paragraphs_and_inline_text_has_none():
    assert to_html("a **b**") == "<p>a <strong>b</strong></p>\n"
    assert to_inline_html("a $x$") == "a <math><mi>x</mi></math>"


def test_raw_html_is_shown_as_text():
    assert to_inline_html("<script>x</script>") == "&lt;script&gt;x&lt;/script&gt;"
    assert "<b>" not in to_html(r"$\text{<b>}$")


def test_an_image_is_never_loaded():
    assert "<img" not in to_html("![footing](footing.png)")


def test_a_table_scrolls_by_itself():
    html = to_html("| z | q |\n|---|---|\n| 1 | $q_1$ |")
    assert html.startswith('<div class="table-scroll"><table>')
    assert html.endswith("</table></div>\n")
    assert "<td><math><msub>" in html


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("18.5 kN/m³", "18.5\xa0kN/m³"),
        ("-3.2 kPa", "−3.2\xa0kPa"),
        ("at (-2, -.5)", "at (−2, −.5)"),
        ("a 3-m layer, 2015-2016, A-7", "a 3-m layer, 2015-2016, A-7"),
        ("`-1 m`", "<code>-1 m</code>"),
        (r"\$5", "$5"),
    ],
)
def test_numbers_keep_their_units_and_get_a_true_minus(text, shown):
    assert to_inline_html(text) == shown


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"q = \frac{P}{A} = 5", ["q", "=PA", "=5"]),
        (r"q = a + b", ["q", "=a+b"]),
        (r"\sum_{i=1} x = f(a=b) = \left(c=d\right)", ["∑i=1x", "=f(a=b)", "=(c=d)"]),
        (r"x = (a+b)^2 = 4", ["x", "=(a+b)2", "=4"]),
        (r"x = -1111111 + (2222222 + 3) - 4444444", ["x", "=−1111111", "+(2222222+3)", "−4444444"]),
        (r"x = 11111111111111 \times 22222222222222", ["x", "=11111111111111", "×22222222222222"]),
    ],
)
def test_a_display_formula_breaks_only_outside_brackets(tex, expected):
    assert pieces(tex) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"so $\sgima = 1$", r'Unknown command "\sgima"'),
        ("$$\n\\frac{1\n$$", 'Expected closing token "}"'),
        ("the depth $z is 3 m", 'not closed, at "$z is 3 m"'),
        ("$$x = 1", "not closed"),
        ("| a |\n|---|\n| $x |", "not closed"),
        ("$w = 25% + 3$", r"write \%"),
        ("depth 深", "U+6DF1"),
        (r"$\text{深}$", "U+6DF1"),
        ("$" + r"\sqrt{" * 60 + "x" + "}" * 60 + "$", "nested too deeply"),
    ],
)
def test_check_names_the_cause_in_one_line(text, cause):
    with pytest.raises(TypesetError, match=re.escape(cause)) as raised:
        check(text)
    assert "\n" not in str(raised.value)


@pytest.mark.parametrize("text", ["&#x4e2d;", "<http://example.com/%E4%B8%AD>"])
def test_a_character_that_cannot_be_printed_is_found_when_spelt_in_ascii(text):
    with pytest.raises(TypesetError, match="4E2D"):
        check(text)


def test_check_accepts_what_engineers_write():
    assert check(r"γ = 18.5 kN/m³ at 53.86°, ₱12,500, \$5, `$`, $w = 25\%$ and $\sigma'_v \le 3$") is None


def test_showing_text_loads_nothing_heavy():
    script = "import sys, problems.typeset as t; t.check('$x$'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert not {"django", "weasyprint", "typst", "pikepdf", "numpy"} & set(loaded.stdout.split())
