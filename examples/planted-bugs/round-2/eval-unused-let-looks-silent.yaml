format: 1
cases:
  - id: witness/round-2/eval-unused-let-looks-silent
    about: "An unused let is skipped if its bound term has no com, select or function name written in it, which overlooks a call of a variable that communicates."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "let tell = fun x: Int@A. com[fun Z::Proc. Int@Z] A B x in let done = tell 1@A in 2@A"
    expect: {"term": "2@A", "messages": ["A -> B"]}
