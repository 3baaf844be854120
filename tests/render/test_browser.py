from tests.support import ARCHIVE, EXAMPLES, record, write


def test_the_first_screen_has_verdict_margin_and_next_step(open_report):
    verdict = open_report(EXAMPLES / "failing.yaml").locator(".verdict")
    assert all(text in verdict.inner_text() for text in ("Non-compliant", "-2.35 dB", "Reduce the emission"))
    assert verdict.bounding_box()["y"] + verdict.bounding_box()["height"] < 720


def test_each_set_up_has_its_plot(open_report):
    plots = open_report(EXAMPLES / "failing.yaml").locator("figure svg").all_text_contents()
    assert len(plots) == 2
    assert all(label in plots[0] for label in ("Limit", "Allowed", "Ambient", "Sub-bands", "Set aside", "Worst point"))


def test_clauses_are_filtered_on_screen_and_whole_on_paper(open_report):
    page = open_report(EXAMPLES / "failing.yaml")
    everything = page.locator(".clause").count()
    for outcome in ("pass", "not_applicable", "warning"):
        page.uncheck(f"input[value={outcome}]")
    assert page.locator(".clause:visible").count() == 4
    page.emulate_media(media="print")
    assert page.locator(".clause:visible").count() == everything


def test_a_records_text_runs_no_script_and_widens_no_page(open_report):
    script = "</title></text><script>throw 1</script>" + "x" * 300
    page = open_report(write("s.json", record({"id": script, "runs.LH.id": script})))
    assert script in page.locator("h1").inner_text()
    assert page.evaluate("document.documentElement.scrollWidth") <= 1280


def test_a_summary_links_each_report(open_report):
    page = open_report(*ARCHIVE)
    page.click("a:has-text('incomplete.yaml')")
    assert page.locator(".verdict strong").inner_text() == "Incomplete"
