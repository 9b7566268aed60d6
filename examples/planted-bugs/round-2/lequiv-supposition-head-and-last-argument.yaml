format: 1
cases:
  - id: witness/round-2/lequiv-supposition-head-and-last-argument
    about: "A stuck application is looked up among the suppositions by its head and last argument, so applications that differ in an earlier argument share one supposition."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "fun g: forall T::*. Int@B. if true@A then g [forall F::Proc => Proc => Proc. Int@(F A B)] else g [forall F::Proc => Proc => Proc. Int@(F B B)]"
    expect: {"error": "project"}
