// The audit arrives as data in report.json. docs/reports.md lists its keys.
#let report = json("report.json")

#let soft = rgb("#555c66")
#let rule-line = 0.4pt + rgb("#c4c9cf")
#let tone(name) = if name in ("compliant", "pass") { rgb("#1a6b3a") } else if name in ("non_compliant", "fail") {
  rgb("#b3261e")
} else if name in ("incomplete", "missing", "review", "warning") { rgb("#8a5a00") } else { soft }
#let mono(body) = text(font: "DejaVu Sans Mono", size: 7pt, body)
#let badge(name, label) = text(fill: tone(name), weight: "bold", label)
#let short(name) = if name.clusters().len() > 60 { name.clusters().slice(0, 60).join() + "…" } else { name }
#let pairs(rows) = table(columns: (7.5em, 1fr), ..rows.map(((name, value)) => (text(fill: soft, name), value)).flatten())
#let evidence(finding) = [
  #finding.message \
  #text(fill: soft, mono((if finding.path != "" { finding.path + ", " } else { "" }) + "rule " + finding.rule))
]
#let figures(data) = table(
  columns: data.columns.map(_ => auto),
  align: data.numeric.map(numeric => if numeric { right } else { left }),
  inset: (x: 5pt, y: 3pt),
  table.header(..data.columns.map(strong)),
  ..data.rows.map(row => if row.last() == "fail" { row.map(strong) } else { row }).flatten(),
)

#set document(title: report.verdict_label + ": " + report.name, date: none)
#set text(font: "Libertinus Serif", size: 10pt, lang: "en")
#set page(paper: "a4", margin: (x: 18mm, y: 20mm), footer: context text(size: 8pt, fill: soft)[
  #short(report.name): #report.verdict_label · record #report.hashes.first().at(1).slice(0, 12)
  #h(1fr) Page #counter(page).display("1 of 1", both: true)
])
#set table(stroke: (bottom: rule-line, rest: none), inset: (x: 3pt, y: 3.5pt))
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 10.5pt)
// A long path or id has no space to break at.
#show regex("[^\s]{66,}"): word => word.text.clusters().map(box).join()

#text(size: 14pt, weight: "bold")[Audit of #report.name against #report.standard]

#block(width: 100%, inset: 11pt, stroke: (left: 6pt + tone(report.verdict), rest: 1pt + tone(report.verdict)), grid(
  columns: (3fr, 2fr),
  gutter: 16pt,
  [
    #text(size: 20pt, badge(report.verdict, report.verdict_label))
    #for lead in report.leads [#linebreak() #lead]
    #if report.changed_settings != "" [#linebreak() Changed with #"--set": #report.changed_settings.]
    #if report.decisions.len() > 0 [#linebreak() The verdict takes in a reviewer's decisions.]
  ],
  [
    #text(fill: soft)[Worst margin] \
    #text(size: 12pt, weight: "bold", if report.worst_margin == "" [No level was judged] else { report.worst_margin })

    #text(fill: soft)[What to do next]
    #for step in report.next_steps [#linebreak() #step]
  ],
))
#text(size: 9pt, fill: soft, report.notice)
#pairs(report.facts)

#if report.sections.len() > 0 [= Findings]
#for section in report.sections [
  == #section.heading
  #table(columns: (7.5em, 1fr), ..section.entries.map(entry => (entry.clauses.join(", "), evidence(entry))).flatten())
]

#if report.decisions.len() > 0 [
  = Decisions of a reviewer
  #list(..report.decisions)
]

#for exhibit in report.exhibits [
  = #exhibit.title
  #for chart in exhibit.charts {
    block(breakable: false)[#strong(chart.title) #image(bytes(chart.svg), format: "svg", width: 100%)]
  }
  #for data in exhibit.tables { block(breakable: data.rows.len() > 30, figures(data)) }
]
#for clause in report.clauses.filter(clause => clause.tables.len() > 0) [
  = #clause.id #clause.title
  #for data in clause.tables { block(breakable: data.rows.len() > 30, figures(data)) }
]

= Clauses
#for clause in report.clauses {
  block(sticky: true, above: 11pt, below: 4pt)[
    #strong[#clause.id #clause.title] #if clause.informative [(informative)]
    #h(1fr) #badge(clause.outcome, clause.label + if clause.margin != "" { ", " + clause.margin } else { "" }) \
    #text(size: 9pt, fill: soft, clause.summary)
  ]
  set text(size: 9pt)
  table(columns: (5em, 1fr), stroke: none, inset: (x: 0pt, y: 2.5pt), ..clause.findings.map(finding => (
    if finding.remark == true [remark] else if finding.outcome != "not_applicable" { badge(finding.outcome, finding.outcome) } else [],
    if finding.outcome == "not_applicable" { finding.message } else { evidence(finding) },
  )).flatten())
  if clause.outcome != "not_applicable" {
    block(width: 100%, fill: rgb("#f5f6f8"), inset: 5pt, above: 3pt, text(size: 8pt, raw(clause.rule_lines.join("\n"), block: true)))
  }
}

= Rulings that the verdict rests on
#if report.rulings.len() == 0 [None.]
#table(columns: (15em, 1fr), ..report.rulings.map(ruling => (
  mono(ruling.name + if ruling.value != none { " = " + ruling.value } else { "" }),
  ruling.reason,
)).flatten())

#block(breakable: report.hashes.len() > 20)[
  = Statement of conformity
  #pairs(report.statement)
  == SHA-256
  #table(columns: (1fr, auto), ..report.hashes.map(((name, digest)) => (name, mono(digest))).flatten())
  #text(fill: soft)[Audited with j551-verify #report.version.]
  #v(16mm)
  #grid(columns: (2fr, 1fr, 2fr), gutter: 10mm, ..("Auditor's name", "Date", "Signature").map(label => block(
    width: 100%, stroke: (top: 0.6pt), inset: (top: 4pt), text(fill: soft, label),
  )))
]
