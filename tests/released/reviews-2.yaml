format: j551-reviews/2
record_sha256: "32ceadd3d541ff1539dfcad2b94fe644f635b84af07e216e5c2df5e75c4ff1bd"
data_files:
  "loss.csv": "ef6c97dcaa095841aa9930689792afa78d9efd83df2e67127bf5790ffcef9a8b"
pack: "reviewed-pack-2"

# For record-1.yaml, against Reviewed.
# An entry decides only the findings that it lists. To decide one apart, move
#   it to a copy of the entry. Remove what is to stay open.
decisions:

  # Left side.
  - clause: "7"
    findings:
      # Run LH: a fence stood on this side. Judge whether it reflects.
      # (at /runs/0, rule reviewed-pack-2/pack.rules:9)
      - "dd6f571c4853"
      # Run LV: a fence stood on this side. Judge whether it reflects.
      # (at /runs/1, rule reviewed-pack-2/pack.rules:9)
      - "4339ef7eced2"
    decision: accept  # accept or reject
    name: The reviewer
    date: 2026-07-01  # YYYY-MM-DD
    reason: "A synthetic decision."  # keep the quotes

  # Right side.
  - clause: "8"
    findings:
      # Run RH: a lamp post stood on this side. Judge whether it reflects.
      # (at /runs/2, rule reviewed-pack-2/pack.rules:13)
      - "bfef3a2e01f5"
    decision: accept  # accept or reject
    name: The reviewer
    date: 2026-07-01  # YYYY-MM-DD
    reason: "A synthetic decision."  # keep the quotes

  # Right side.
  - clause: "8"
    findings:
      # Run RV: a lamp post stood on this side. Judge whether it reflects.
      # (at /runs/3, rule reviewed-pack-2/pack.rules:13)
      - "8f7af2b1b76f"
    decision: reject  # accept or reject
    name: The reviewer
    date: 2026-07-01  # YYYY-MM-DD
    reason: "A synthetic decision."  # keep the quotes
