format: 1
cases:
  - id: witness/round-1/network-run-data-not-swapped
    about: "A pair or an injection is taken for plain data and crosses a communication or a `sub` without the swap of names, even if it holds a function."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "A[send[B] (1, fun x: Int. send[B] x)] | B[recv[A] bot]"
    expect: {"network": "A[bot] | B[(1, (fun x'0: Int. ((send[A]) x'0)))]", "messages": ["A -> B"]}
