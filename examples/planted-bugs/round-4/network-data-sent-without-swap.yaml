format: 1
cases:
  - id: witness/round-4/network-data-sent-without-swap
    about: "Plain data crosses the network without the swap of names, which overlooks a name in the annotation of an injection."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "A[send[B] (inl[forall F. F A] 1)] | B[recv[A] bot]"
    expect:
      network: "A[bot] | B[inl[forall F. F B] 1]"
      messages: ["A -> B"]
