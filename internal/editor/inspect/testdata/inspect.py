"""Uses the page of TestThePageInABrowser."""

from playwright.sync_api import expect


def check(page, shoot):
    def open_tab(name):
        page.get_by_role("tab", name=name).first.click()

    def choose(text):
        page.locator("#source .code > div", has_text=text).first.click()

    expect(page.locator("#source")).to_contain_text("<img src=x onerror=alert(1)></script>")
    expect(page.locator("#diagram .queue")).to_have_count(2)

    choose("now - p.arrival < targets[current]")
    expect(page.locator("#status")).to_contain_text("runs in serve_")
    expect(page.locator("#diagram .comparator.lit")).to_contain_text("now - p.arrival")
    shoot("diagram")
    for tab, pane in (
        ("Schedule", "schedule"),
        ("Verilog", "verilog"),
        ("P4", "p4"),
        ("Cycles", "cycles"),
    ):
        open_tab(tab)
        expect(page.locator(f"#{pane} .lit").first).to_be_in_viewport()
        shoot(pane)

    # A function that is inlined lights the code of its callers.
    page.get_by_role("tab").nth(6).click()
    choose("fn capacity")
    expect(page.locator("#c .lit", has_text="targets[0]").first).to_be_visible()

    # The other way round, and the address keeps the view.
    page.locator("#c .code > div", has_text="DSF_LATE);").click()
    expect(page.locator("#source .chosen")).to_contain_text("drop p, late")
    page.reload()
    expect(page.locator("#source .chosen")).to_be_in_viewport()
    expect(page.locator("#c .lit").first).to_be_in_viewport()
    page.locator("#source").press("ArrowUp")
    expect(page.locator("#source .chosen")).to_contain_text("send p")

    open_tab("Cycles")
    page.locator("#cycles tr", has_text="drop as no_slot").first.click()
    expect(page.locator("#source .lit", has_text="drop p, no_slot")).to_have_count(1)
    expect(page.locator("#source .lit", has_text="displaced")).to_have_count(0)

    open_tab("Tofino")
    page.locator("#tofino pre").click()
    expect(page.locator("#source .chosen")).to_have_count(1)

    open_tab("Timing")
    page.locator(".hop").first.click()
    expect(page.locator("#source .chosen.critical")).to_have_count(1)
    expect(page.locator("#verilog .critical.lit")).to_have_count(1)
    shoot("timing")
