"""Reads and zooms the report of TestTheReportInABrowser."""

import re

from playwright.sync_api import expect

CUT_OFF = "boxes => boxes.filter(box => box.scrollWidth > box.clientWidth).length"


def check(page, shoot):
    assert page.eval_on_selector_all(".scroll", CUT_OFF) == 0
    width = page.viewport_size["width"]
    table = page.locator(".scroll").nth(1)
    if width < 500:
        expect(table).to_have_class(re.compile("stacked"))
        expect(table.locator("td").nth(4)).to_have_attribute("data-label", "Delay: 99%")
    elif width > 1200:
        expect(table).not_to_have_class(re.compile("stacked"))

    # Pointing at the bars gives the loss that the class's table has.
    bars = page.locator(".chart").first
    bars.locator("svg[tabindex]").hover(position={"x": 80, "y": 100})
    loss = page.locator(".scroll").nth(2).locator("tbody td").nth(1).inner_text()
    read = re.search(r"fifo: ([\d.]+)", bars.locator(".readout").inner_text())
    assert abs(float(read[1]) - float(loss.rstrip("%"))) < 0.06, (read[1], loss)
    shoot("bars")

    chart = page.locator(".chart").nth(4)
    svg, ticks = chart.locator("svg[tabindex]"), chart.locator("text.x")
    svg.scroll_into_view_if_needed()

    def span():
        values = [float(text) for text in ticks.all_text_contents()]
        return values[0], values[-1]

    whole, box = span(), svg.bounding_box()
    page.mouse.move(box["x"] + 150, box["y"] + 100)
    page.mouse.down()
    page.mouse.move(box["x"] + 190, box["y"] + 100)
    page.mouse.up()
    zoomed = span()
    assert whole[0] < zoomed[0] < zoomed[1] < whole[1], (whole, zoomed)
    expect(chart.locator(".readout")).to_contain_text("<img src=x")
    shoot("zoomed")
    chart.get_by_label("Move right").click()
    assert span()[0] > zoomed[0]
    chart.get_by_label("Show all").click()
    assert span() == whole

    svg.press("+")
    assert span() != whole
    svg.press("Escape")
    assert span() == whole
    if width < 500:
        page.locator(".chart").nth(3).locator("svg[tabindex]").tap()
        expect(page.locator(".readout").nth(3)).to_contain_text("Delay")
    else:
        page.get_by_label("Change the size").nth(3).click()
        page.locator(".chart").nth(3).locator("svg[tabindex]").hover()
        assert page.locator(".chart").nth(3).bounding_box()["width"] > 0.9 * width
    shoot("delays")
