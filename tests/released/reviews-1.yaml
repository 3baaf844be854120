format: j551-reviews/1
record_sha256: "32ceadd3d541ff1539dfcad2b94fe644f635b84af07e216e5c2df5e75c4ff1bd"
data_files:
  "loss.csv": "ef6c97dcaa095841aa9930689792afa78d9efd83df2e67127bf5790ffcef9a8b"
pack: "j551-2"
decisions:
  # Run LH: the standard does not know time-domain scans. Judge whether it
  #   observed long enough.
  - clause: "5.1.1.2"
    decision: accept
    name: The reviewer
    date: 2026-07-01
    reason: "A synthetic decision."
