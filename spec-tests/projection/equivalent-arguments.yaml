format: 1
cases:
  - id: projection/arguments-equal-by-eta-twice
    about: The branches differ in a type argument that is expanded in two parameters.
    rules: [Tcase]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      processes A, B;
      Fun F::Proc => Proc => *.
      if true@A
      then (Fun G::Proc => Proc => *. 1@B) [F]
      else (Fun G::Proc => Proc => *. 1@B) [fun X::Proc. fun Y::Proc. F X Y]
    expect: {type: 'forall F::Proc => Proc => *. Int@B'}

  - id: projection/arguments-equal-by-eta-once
    about: The branches differ in a type argument that is expanded in its first parameter.
    rules: [Tcase]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      processes A, B;
      Fun F::Proc => Proc => *.
      if true@A
      then (Fun G::Proc => Proc => *. 1@B) [F]
      else (Fun G::Proc => Proc => *. 1@B) [fun X::Proc. F X]
    expect: {type: 'forall F::Proc => Proc => *. Int@B'}

  - id: projection/arguments-unequal-with-parameters-exchanged
    about: An expansion with its parameters exchanged is another type.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes A, B;
      Fun F::Proc => Proc => *.
      if true@A
      then (Fun G::Proc => Proc => *. 1@B) [F]
      else (Fun G::Proc => Proc => *. 1@B) [fun X::Proc. fun Y::Proc. F Y X]
    expect: {error: project}

  - id: projection/arguments-unequal-with-parameter-repeated
    about: A function that uses its parameter twice is not its head.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      processes A, B;
      Fun F::Proc => Proc => *.
      if true@A
      then (Fun G::Proc => *. 1@B) [F B]
      else (Fun G::Proc => *. 1@B) [fun Y::Proc. F Y Y]
    expect: {error: project}

  - id: projection/arguments-equal-by-cases-under-a-binder
    about: The branches differ in a set, which B can tell only under a supposition from outside a forall.
    rules: [Tcase]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      processes A, B;
      if true@A
      then (Fun T::*. 1@B) [forall F::* => *. forall X::Proc. Int@X -{F (forall Y::Proc. Int@X -{Y}-> Int@A)}-> Int@X]
      else (Fun T::*. 1@B) [forall F::* => *. forall X::Proc. Int@X -{F (forall Y::Proc. Int@A -{Y}-> Int@A)}-> Int@X]
    expect: {type: 'Int@B'}
