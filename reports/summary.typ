// The summary of an archive arrives as data in summary.json.
#import "style.typ": *
#let summary = json("summary.json")

#show: styled.with(title: "Summary of audits", footer: [Summary of audits])

#text(size: 14pt, weight: "bold", summary.tally)
#if summary.lacking_fonts != "" { block(badge("warning", summary.lacking_fonts)) }

= Records
#table(
  columns: (3fr, auto, auto, 2fr),
  align: (left, left, right, left),
  table.header(..("Record and its report", "Verdict", "Worst margin", "Clauses").map(strong)),
  ..summary.records.map(record => (
    [#record.file #if record.link != "" [\ #small(record.link)]],
    badge(record.verdict, record.label),
    record.margin,
    (record.remarks + (record.error,)).join(" "),
  )).flatten(),
)

#if summary.clauses.len() > 0 [
  = Clauses most often broken
  #table(
    columns: (auto, 1fr, auto, auto),
    align: (left, left, right, right),
    table.header(..("Clause", "Title", "Records failing", "Records unsettled").map(strong)),
    ..summary.clauses.flatten().map(str),
  )
]

#for line in summary.basis { block(small(line)) }
