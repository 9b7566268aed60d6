format: 1
cases:
  - id: witness/round-3/merging-sub-ends-unordered
    about: "A third party cannot merge two communications that go in opposite directions."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then select A B L (com[fun X::Proc. Int@C] A B 1@C) else select A B R (com[fun X::Proc. Int@C] B A 1@C)"
    expect:
      error: "project"
