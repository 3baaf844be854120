// The audit arrives as data in report.json. docs/reports.md lists its keys.
#import "style.typ": *
#let report = json("report.json")

#let place-of(entry) = box(text(fill: soft, mono({
  if entry.path != "" { entry.path + ", " }
  "rule " + entry.rule
})))
// One fault can give a finding for every run and sub-band, which would bury the other faults.
#let most-of-a-clause = 10
#let finding-rows(entries) = for number in entries.map(entry => entry.clauses.first()).dedup() {
  let own = entries.filter(entry => entry.clauses.first() == number)
  let shown = if report.verbose or own.len() <= most-of-a-clause { own } else { own.slice(0, most-of-a-clause - 2) }
  for entry in shown {
    let others = entry.clauses.len() - 3
    let numbers = if others > 1 and not report.verbose {
      [#entry.clauses.slice(0, 3).join(", ") and #others more]
    } else { entry.clauses.join(", ") }
    ((numbers, [#entry.message #h(0.4em) #place-of(entry)]),)
  }
  let left = own.len() - shown.len()
  if left > 0 { ((number, emph[#left more findings under this clause. A report made with #"--verbose" lists them.]),) }
}
#let outcome-of(clause) = {
  let words = clause.label + if clause.review != none { " by decision" }
  if clause.outcome == "not_applicable" { text(fill: soft, words) } else { badge(clause.outcome, words) }
}
#let steps(step, depth: 0) = {
  block(inset: (left: calc.min(depth, 14) * 7pt), spacing: 3.8pt)[#step.text #text(fill: soft, mono(step.place))]
  for inner in step.steps { steps(inner, depth: depth + 1) }
}

#show: styled.with(
  title: report.verdict_label + ": " + report.name,
  footer: [
    #if report.number != "" [Report #short(report.number) · ]#short(report.name): #report.verdict_label
    · record #report.hashes.first().at(1).slice(0, 12)
  ],
)

#text(size: 14pt, weight: "bold")[
  #if report.number == "" [Audit] else [Report #report.number: audit] of #report.name against #report.standard
]

#block(width: 100%, inset: 10pt, stroke: (left: 6pt + tone(report.verdict), rest: 1pt + tone(report.verdict)), grid(
  columns: (3fr, 2fr),
  gutter: 16pt,
  [
    #block(below: 8pt, text(size: 20pt, badge(report.verdict, report.verdict_label)))
    #report.leads.join(linebreak())
    #if report.changed_settings != "" [#linebreak() Changed with #"--set": #report.changed_settings.]
    #if report.decisions.len() > 0 [#linebreak() The verdict takes in a reviewer's decisions.]
  ],
  [
    #text(fill: soft)[Worst margin] \
    #text(size: 12pt, weight: "bold", if report.worst_margin == "" [Not established] else { report.worst_margin })

    #text(fill: soft)[What to do next]
    #for step in report.next_steps [#linebreak() #step]
  ],
))
#if report.lacking_fonts != "" { badge("warning", report.lacking_fonts) }

= Statement of conformity
#pairs(report.statement)
#block(breakable: false, inset: (top: 12mm), grid(
  columns: (2fr, 1fr, 2fr),
  gutter: 10mm,
  ..("Auditor's name", "Date of issue", "Signature").map(label => block(
    width: 100%, stroke: (top: 0.6pt), inset: (top: 4pt), text(fill: soft, label),
  )),
))

= The test
#let (notes, facts) = (
  report.identification.filter(((name, _)) => name == "Notes"),
  report.identification.filter(((name, _)) => name != "Notes"),
)
#table(columns: (8.2em, 1fr, 8.2em, 1fr), ..labelled(facts))
#if notes.len() > 0 { block(above: 0pt, pairs(notes)) }
== Equipment
#if report.equipment == none [The record lists none.] else { figures(report.equipment) }
== Conditions
#if report.conditions == "" and report.runs == none [The record states none.] else { report.conditions }
#if report.runs != none { figures(report.runs) }

#if report.sections.len() > 0 [= Findings]
#for section in report.sections [
  == #section.heading
  #table(columns: (8.2em, 1fr), ..finding-rows(section.entries).flatten())
]

#if report.decisions.len() > 0 [
  = Decisions of a reviewer
  #list(..report.decisions)
]

#for exhibit in report.exhibits [
  = #exhibit.title
  // Notes come before charts, which can fill several pages, and after tables.
  #let notes = small(exhibit.notes.join(" "))
  #if exhibit.charts.len() > 0 and exhibit.notes.len() > 0 { block(sticky: true, notes) }
  #for chart in exhibit.charts {
    block(breakable: false)[#strong(chart.title) #v(-4pt) #image(bytes(chart.svg), format: "svg", width: 100%)]
  }
  #for data in exhibit.tables { figures(data) }
  #if exhibit.charts.len() == 0 { notes }
]
#for clause in report.clauses.filter(clause => clause.tables.len() > 0) [
  = #clause.id #clause.title
  #for data in clause.tables { figures(data) }
]

= Clauses
#let clause-lines(clauses) = table(
  columns: (auto, 1fr, auto),
  align: (left, left, right),
  inset: (x: 2pt, y: 2.3pt),
  ..clauses.map(clause => (
    clause.id,
    [#clause.title #if clause.margin != "" { box(text(fill: soft)[(#clause.margin.split(" at ").first())]) }],
    outcome-of(clause),
  )).flatten(),
)
#let half = calc.ceil(report.clauses.len() / 2)
#block(breakable: half > 45, text(size: 8.5pt, grid(
  columns: (1fr, 1fr),
  gutter: 12pt,
  clause-lines(report.clauses.slice(0, half)),
  clause-lines(report.clauses.slice(half)),
)))

= Rulings that the verdict rests on
#if report.rulings.len() == 0 [None.]
#text(size: 8pt, table(columns: (17em, 1fr), inset: (x: 2pt, y: 2.3pt), ..report.rulings.map(ruling => (
  mono(ruling.name + if ruling.value != none { " = " + ruling.value }),
  ruling.reason,
)).flatten()))

= SHA-256
#text(size: 8pt, table(
  columns: (1fr, auto),
  inset: (x: 2pt, y: 2.3pt),
  ..report.hashes.map(((name, digest)) => (name, mono(digest))).flatten(),
))

#if report.verbose [
  #pagebreak()
  = Evidence and rule text
  #for clause in report.clauses {
    block(sticky: true, above: 11pt, below: 4pt)[
      #strong[#clause.id #clause.title] #if clause.informative [(informative)] #h(1fr) #outcome-of(clause) \
      #small(clause.summary)
    ]
    for entry in clause.entries {
      if entry.outcome == "not_applicable" {
        block(entry.message)
        continue
      }
      let label = if entry.remark == true [remark] else { badge(entry.outcome, entry.outcome) }
      block[#label: #entry.message #h(0.4em) #place-of(entry)]
      for derivation in entry.derivations {
        block(inset: (left: 8pt, y: 1pt), stroke: (left: 0.6pt + soft), text(size: 8pt, {
          if entry.derivations.len() > 1 and derivation.subject != "" {
            block(sticky: true, spacing: 3.8pt, emph[For #derivation.subject:])
          }
          steps(derivation.root)
        }))
      }
    }
    let source = text(size: 8pt, raw(clause.rule_lines.join("\n"), block: true))
    block(width: 100%, fill: rgb("#f5f6f8"), inset: 5pt, source)
  }
]

#small[
  Audited with j551-verify #report.version.
  #if not report.verbose [With #"--verbose" it adds all evidence and the text of the rules.]
  End of the report.
]
