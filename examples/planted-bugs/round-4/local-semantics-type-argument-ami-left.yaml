format: 1
cases:
  - id: witness/round-4/local-semantics-type-argument-ami-left
    about: "A type argument is normalised at run time only if it has an application or a binder in it, so an `ami` that picks a partner is left undecided."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "A[(Fun X. send[X] 1) [ami A then B else A]] | B[recv[A] bot]"
    expect:
      network: "A[bot] | B[1]"
      messages: ["A -> B"]
