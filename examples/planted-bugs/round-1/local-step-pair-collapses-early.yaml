format: 1
cases:
  - id: witness/round-1/local-step-pair-collapses-early
    about: "Putting a step's result back into a pair collapses `(bot, bot)` at once, so the step of NBotPair is skipped."
    rules: []
    origin: generated
    readings: [repaired]
    operation: local-step
    network: "A[(bot, fst (bot, 1))]"
    expect: {"steps": [{"label": "tau", "term": "(bot, bot)"}]}
