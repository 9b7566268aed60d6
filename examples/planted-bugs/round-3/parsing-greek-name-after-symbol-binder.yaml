format: 1
cases:
  - id: witness/round-3/parsing-greek-name-after-symbol-binder
    about: "A name that starts with a capital lambda follows the symbol for forall."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "fun f: (∀Λa::Proc. Int@Λa). f"
    expect:
      type: "(forall X::Proc. Int@X) -> (forall X::Proc. Int@X)"
