format: 1
cases:
  - id: witnesses/result-kind-under-fun
    about: The result kind of a parameter does not make an application apart from Alice (T8).
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      (Fun F::(* => *) without {Alice}.
        (Fun G::((Proc => * without {Alice}) => *) without {Alice}. com[fun Z::Proc. Int@Z] Alice Bob 1@Alice)
        [fun H::Proc => * without {Alice}. F (H Alice)])
      [fun T::*. T]
    expect: {error: kind, premise: Kwithout.2}

  - id: witnesses/result-kind-of-outer-variable
    about: Nor does the result kind of an outer variable, under a fun (T8).
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      (Fun F::(Proc => * without {Alice}) => * without {Alice}.
        (Fun Y::Proc without {fun H::Proc => * without {Alice}. F H}. com[fun Z::Proc. Int@Z] Y Bob 1@Y) [Alice])
      [fun H::Proc => * without {Alice}. H Alice]
    expect: {error: kind, premise: Kwithout.2}

  - id: witnesses/result-kinds-at-both-ends
    about: With both ends excluded in that way, Bob would get the wrong number (T8).
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      (Fun F::(* => *) without {Alice, Bob}. fst (
        (Fun Y::Proc without {fun H::Proc => * without {Alice}. F (H Alice)}. com[fun Z::Proc. Int@Z] Y Bob 1@Y) [Alice],
        (Fun Y::Proc without {fun H::Proc => * without {Bob}. F (H Bob)}. com[fun Z::Proc. Int@Z] Alice Y 2@Alice) [Bob]))
      [fun T::*. T]
    expect: {error: kind, premise: Kwithout.2}

  - id: witnesses/result-kind-outside-fun
    about: Outside a fun, a result kind is trusted.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      Fun H::Proc => * without {Alice}. (Fun T::* without {Alice}. 1@Alice) [H Alice]
    expect: {type: 'forall H::Proc => * without {Alice}. Int@Alice'}

  - id: witnesses/apart-from-an-instance
    about: A variable that is without a type function and its argument is apart from their application (T9).
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      Fun H::Proc => *. Fun Y::Proc without {fun Z::Proc. H Z, Alice}. (Fun T::* without {Y}. 1@Alice) [H Alice]
    expect: {type: 'forall H::Proc => *. forall Y::Proc without {fun Z::Proc. H Z, Alice}. Int@Alice'}

  - id: witnesses/not-apart-from-an-instance
    about: Without the argument in its restriction, it is not.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      Fun H::Proc => *. Fun Y::Proc without {fun Z::Proc. H Z}. (Fun T::* without {Y}. 1@Alice) [H Alice]
    expect: {error: kind, premise: Kwithout.2}

  - id: witnesses/dependent-binder
    about: A type function whose second parameter is restricted by its first can be a member of a set (T10).
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      fun x: Int@Alice with {fun X::Proc. fun Y::Proc without {X}. Int@Y}. x
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: witnesses/type-function-passed-on
    about: A transformer may not pass an unknown type function on (T11).
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      (Fun F::((Proc => *) => *) without {Alice, Bob}.
        com[fun Z::Proc. forall H::((Proc => *) => *) => *. H F -> Int@Z] Alice Bob)
      [fun G::Proc without {Alice} => *. Int@Carol]
    expect: {error: type, premise: Tcom.4}

  - id: witnesses/type-function-applied
    about: A transformer may apply an unknown type function to a process.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      Fun F::(Proc => *) without {Alice, Bob}. com[fun Z::Proc. F Z] Alice Bob
    expect: {type: 'forall F::(Proc => *) without {Alice, Bob}. F Alice -{Alice, Bob}-> F Bob'}

  - id: witnesses/eta-on-one-side
    about: One side contracts by eta, and the other asks about its variable to no effect (N5).
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: A
    left: 'forall K. fun Y. K (ami Y then Int else Int) Y'
    right: 'forall K. K Int'
    expect: {holds: true}

  - id: witnesses/eta-on-one-side-differs
    about: If the answer matters, the two differ.
    rules: [LEta]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: A
    left: 'forall K. fun Y. K (ami Y then Int else bot) Y'
    right: 'forall K. fun Y. K Int Y'
    expect: {holds: false}
