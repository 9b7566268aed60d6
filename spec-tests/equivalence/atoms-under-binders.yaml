format: 1
cases:
  - id: equivalence/argument-under-inner-binder-stays
    about: An argument of the outer parameter that applies G to the inner one is an atom under that binder.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall G::Proc => *. Int@A -{fun F::* => *. fun Y::Proc. F (G Y)}-> Int@A'
    right: 'forall G::Proc => *. Int@A -{fun Y::Proc. G Y}-> Int@A'
    expect: {holds: true}

  - id: equivalence/argument-under-inner-binder-counts
    about: That atom is not dropped.
    rules: []
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall G::Proc => *. Int@A -{fun F::* => *. fun Y::Proc. F (G Y)}-> Int@A'
    right: 'forall G::Proc => *. Int@A -> Int@A'
    expect: {holds: false}

  - id: equivalence/argument-under-outer-binder-stays
    about: So it is with the two binders in the other order.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall G::Proc => *. Int@A -{fun Y::Proc. fun F::* => *. F (G Y)}-> Int@A'
    right: 'forall G::Proc => *. Int@A -{fun Y::Proc. G Y}-> Int@A'
    expect: {holds: true}

  - id: equivalence/argument-that-is-the-inner-variable-goes
    about: An argument that has only the inner variable leaves nothing.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall G::Proc => *. Int@A -{fun F::* => *. fun Y::Proc. F Int@Y}-> Int@A'
    right: 'forall G::Proc => *. Int@A -> Int@A'
    expect: {holds: true}

  - id: equivalence/renaming-under-forall-shrinks-a-set
    about: A name that beta puts into a set under a forall goes if a side has it.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: '(fun X::Proc. forall Y::Proc. Int@A -{X}-> Int@Y) A'
    right: 'forall Y::Proc. Int@A -> Int@Y'
    expect: {holds: true}
