from tests.support import write


def test_the_page_has_curves_tables_rulings_and_needed_facts(run):
    write(
        "house/pack.rules",
        'pack "<i>" extends "j551-2"\nfact site.extra.wind: km/h\nclause 7 "Wind"\n'
        "  require site.extra.wind <= 20 km/h",
    )
    page = run("j551-rules", "docs", "house", "--format", "html").out
    assert all(
        text in page
        for text in ("<polyline", "1500 rpm", "speed_tolerance = 10 %", "<b>site</b> extra.wind", "&lt;i&gt;")
    )


def test_new_never_overwrites_a_folder(run):
    write("house/notes.txt", "mine")
    assert run("j551-rules", "new", "house").code == 2
