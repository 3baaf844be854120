// The look that report.typ and summary.typ share.
#let soft = rgb("#555c66")
#let tone(name) = if name in ("compliant", "pass") {
  rgb("#1a6b3a")
} else if name in ("non_compliant", "fail", "error") {
  rgb("#b3261e")
} else if name in ("incomplete", "missing", "review", "warning") {
  rgb("#8a5a00")
} else { soft }
#let mono(body) = text(font: "DejaVu Sans Mono", size: 6.5pt, body)
#let small(body) = text(size: 8pt, fill: soft, body)
#let badge(name, label) = text(fill: tone(name), weight: "bold", label)
#let short(name) = if name.clusters().len() > 60 { name.clusters().slice(0, 60).join() + "…" } else { name }
#let labelled(rows) = rows.map(((name, value)) => (text(fill: soft, name), value)).flatten()
#let pairs(rows) = table(columns: (8.2em, 1fr), ..labelled(rows))

// A table of a clause or an exhibit. A wide one is set smaller, so that it fits the page.
#let figures(data) = {
  let count = data.names.len()
  let size = if count > 15 { 6.5pt } else if count > 14 { 7pt } else if count > 10 { 8pt } else { 9pt }
  set text(size: size, number-width: "tabular")
  let headings = data.names.zip(data.units).map(((name, unit)) => {
    strong(name)
    if unit != "" { linebreak() + box(text(size: 0.85em, fill: soft, unit)) }
  })
  // A name such as left_horizontal_bicon has no space to break at, and would run into the next column.
  let part-of-name = regex("[^_./-]{1,12}[_./-]*|[_./-]+")
  show regex("\\S{16,}"): name => name.text.matches(part-of-name).map(part => box(part.text)).join()
  let whole = table(
    columns: count,
    align: data.numeric.map(numeric => if numeric { right } else { left }),
    inset: (x: if count > 14 { 2pt } else if count > 10 { 2.5pt } else { 5pt }, y: 2.8pt),
    table.header(..headings),
    ..data.rows.map(row => if row.last() == "fail" { row.map(strong) } else { row }).flatten(),
  )
  // Only a table that is short is kept on one page: what does not fit a page would be cut off.
  layout(page => block(breakable: measure(whole, width: page.width).height > page.height / 2, whole))
}

#let styled(title: "", footer: "", body) = {
  set document(title: title, date: none)
  set text(font: "Libertinus Serif", size: 9.5pt, lang: "en")
  set par(leading: 0.5em, spacing: 0.8em)
  set page(paper: "a4", margin: (x: 17mm, top: 16mm, bottom: 19mm), footer: context small[
    #footer #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ])
  set table(stroke: (bottom: 0.4pt + rgb("#c4c9cf"), rest: none), inset: (x: 3pt, y: 3pt))
  show heading.where(level: 1): set text(size: 12pt)
  show heading.where(level: 2): set text(size: 10pt)
  show heading: set block(above: 1.2em, below: 0.6em)
  // A number stays on the line of its unit.
  show regex("[(+-]*\\d[\\d.,]* (dB|[kMG]Hz|rpm|km/h|m)\\b\\S*"): box
  // A long path or id has no space to break at.
  show regex("[^\s]{66,}"): word => word.text.clusters().map(box).join()
  body
}
