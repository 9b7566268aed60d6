format: 1
cases:
  - id: witness/round-4/projection-sub-needs-a-free-name
    about: "A third party gets `bot` for a `com` whose transformer has no free name, which overlooks a `forall` or `all` in it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B, C; com[fun X::Proc. forall Y::Proc. Int@X] A B (Fun Y::Proc. 1@A)"
    expect:
      network: "A[(send[B] (Fun Y_278. (ami Y_278 then 1 else 1)))] | B[(recv[A] (Fun Y_278. (ami Y_278 then bot else bot)))] | C[(sub[A, B] (Fun Y_278. (ami Y_278 then bot else bot)))]"
