format: 1
cases:
  - id: witness/round-2/lstep-pair-collapses-on-rebuild
    about: "Putting a step's result back into its context collapses a pair that has become (bot, bot) in the same step, so NBotPair is skipped there."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-step
    network: "A[(bot, send[B] 1)] | B[(2, recv[A] bot)]"
    expect: {"steps": [{"network": "A[(bot, bot)] | B[(2, 1)]"}]}
