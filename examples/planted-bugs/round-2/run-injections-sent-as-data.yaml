format: 1
cases:
  - id: witness/round-2/run-injections-sent-as-data
    about: "A run swaps names only in values that hold code, and looks for code in pairs but not in injections, so a function sent inside a sum keeps its old partners."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "A[let u = send[B] (inl[Unit] (fun x: Int. send[B] x)) in recv[B] bot] | B[case recv[A] bot of inl f => f 1 | inr u => bot]"
    expect: {"network": "A[1] | B[bot]", "messages": ["A -> B", "B -> A"]}
