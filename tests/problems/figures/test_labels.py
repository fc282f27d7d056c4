import base64
from pathlib import Path

import pytest
from font_source_sans_pro import font_files_ttf

from problems.figures import draw, label_faults
from problems.figures._geometry import Box
from problems.figures._labels import LabelLayout, Request, Spot
from problems.figures._text import set_text
from tests.problems.figures.quantities import kN, m
from tests.problems.figures.scenes import SCENES, picker

# Walks along every drawn path, hatching included, and tests it against each text's real box.
FIND_COLLISIONS = """() => [...document.querySelectorAll("svg")].flatMap(svg => {
    const frame = svg.viewBox.baseVal, faults = [];
    const boxes = [...svg.querySelectorAll("text")].map(text => {
        const {x, width} = text.getBBox(), base = text.y.baseVal[0].value;
        return {text: text.textContent, left: x, right: x + width, top: base - 9.5, bottom: base + 2.5};
    });
    const paths = [...svg.querySelectorAll("path[stroke-width]")].map(path => {
        const {strokeWidth, strokeMiterlimit} = getComputedStyle(path);
        return [path, path.getBBox(), parseFloat(strokeWidth) * strokeMiterlimit];
    });
    boxes.forEach((box, index) => {
        const near = paths.filter(([, {x, y, width, height}, reach]) => !(
            box.right < x - reach || box.left > x + width + reach
            || box.bottom < y - reach || box.top > y + height + reach));
        if (box.left < frame.x || box.right > frame.x + frame.width || box.top < frame.y
            || box.bottom > frame.y + frame.height) faults.push(`${box.text} leaves the frame`);
        for (const other of boxes.slice(0, index))
            if (box.left < other.right && other.left < box.right && box.top < other.bottom
                && other.top < box.bottom) faults.push(`${box.text} overlaps ${other.text}`);
        for (const [path] of near)
            for (let x = box.left; x < box.right; x += 1.5)
                for (const y of [box.top, (box.top + box.bottom) / 2, box.bottom])
                    if (path.isPointInStroke({x, y})) faults.push(`${box.text} is crossed`);
    });
    return [...new Set(faults)];
})"""


@pytest.mark.parametrize("scene", SCENES, ids=lambda scene: scene.__name__)
def test_labels_are_clear_over_believable_ranges(scene, pytestconfig):
    seeds = min(pytestconfig.getoption("draws"), 30)
    assert {seed: faults for seed in range(seeds) if (faults := label_faults(*scene(picker(seed))))} == {}


def test_a_browser_finds_no_collision_either(chromium):
    font = base64.b64encode(Path(font_files_ttf["SourceSansPro"]).read_bytes()).decode()
    style = (
        f'<style>@font-face {{font-family: "Source Sans Pro"; src: url(data:font/ttf;base64,{font})}}</style>'
    )
    page = chromium.new_page()

    def collisions(svg):
        page.set_content(style + svg)
        page.evaluate("document.fonts.load('13px \"Source Sans Pro\"')")
        return page.evaluate(FIND_COLLISIONS)

    assert collisions("".join(draw(*scene(picker(1))) for scene in SCENES)) == []
    on_the_ground = '<text x="0" y="3.5">planted</text></svg>'
    assert collisions(draw("point_loads", {"load": kN(5)}).replace("</svg>", on_the_ground)) == [
        "planted is crossed"
    ]


def test_a_label_too_wide_for_the_frame_is_a_fault():
    word = "W" * 40
    assert label_faults("point_loads", {"load": kN(5), "load_label": word}) == [f'"{word}" leaves the frame']
    assert label_faults("point_loads", {"load": kN(5), "caption": word}) == [f'"{word}" leaves the frame']


def test_labels_with_no_room_are_faults():
    points = [
        {"name": f"Point number {number}; on the axis; of the load", "depth": m(2)} for number in range(12)
    ]
    assert any(
        "overlaps" in fault for fault in label_faults("point_loads", {"load": kN(5), "points": points})
    )


def test_a_label_is_moved_off_a_line_or_else_reported():
    page, request = Box(-160, -160, 160, 160), Request([(set_text("4 m"), Spot(0, 0))], (0, 0))
    roomy = LabelLayout(page, [((-160, 0), (160, 0))], [])
    roomy.place(request)
    assert roomy.faults == []
    assert roomy.labels[0].box.bottom < 0

    ruled = LabelLayout(page, [((-160, y), (160, y)) for y in range(-160, 160, 10)], [])
    ruled.place(request)
    assert ruled.faults == ['"4 m" crosses a line']
