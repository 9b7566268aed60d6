format: 1
cases:
  - id: projection/others-differ-as-send-partner
    about: C is not told of the choice, and the branches differ in whom it sends to, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L ((fun u: Int@A with {A, B, C}. 1@C) (com[fun X::Proc. Int@X] C A 1@C))
      else select A B R ((fun u: Int@B with {A, B, C}. 1@C) (com[fun X::Proc. Int@X] C B 1@C))
    expect: {error: project}

  - id: projection/others-differ-as-receive-partner
    about: C is not told of the choice, and the branches differ in whom it receives from, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L (com[fun X::Proc. Int@X] A C 1@A)
      else select A B R (com[fun X::Proc. Int@X] B C 1@B)
    expect: {error: project}

  - id: projection/others-differ-as-choice-partner
    about: C is not told of the choice, and the branches differ in whom it tells, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L (select C A Go 1@C)
      else select A B R (select C B Go 1@C)
    expect: {error: project}

  - id: projection/others-differ-as-offer-partner
    about: C is not told of the choice, and the branches differ in who tells it, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      if true@A
      then select A B L (select A C Go 1@C)
      else select A B R (select B C Go 1@C)
    expect: {error: project}

  - id: projection/others-differ-as-process-argument
    about: C is not told of the choice, and the branches differ in the process that a function gets, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      let f = Fun X::Proc. select X C Go 1@C in
      if true@A
      then select A B L (f [A])
      else select A B R (f [B])
    expect: {error: project}

  - id: projection/others-differ-as-second-process-argument
    about: C is not told of the choice, and the branches differ in the second process that a function gets, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      let f = Fun X::Proc. Fun Y::Proc. select Y C Go 1@C in
      if true@A
      then select A B L (f [A] [A])
      else select A B R (f [A] [B])
    expect: {error: project}

  - id: projection/others-differ-as-unused-process-argument
    about: C is not told of the choice, and the branches differ in a process that a function gets and does not use, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      let f = Fun X::Proc. 1@C in
      if true@A
      then select A B L (f [A])
      else select A B R (f [B])
    expect: {error: project}

  - id: projection/others-differ-as-result-of-argument
    about: C is not told of the choice, and the branches differ in the process that a type function gives, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      let f = Fun F::Proc => Proc. (Fun X::Proc. select X C Go 1@C) [F C] in
      if true@A
      then select A B L (f [fun X::Proc. A])
      else select A B R (f [fun X::Proc. B])
    expect: {error: project}

  - id: projection/others-differ-as-argument-of-definition
    about: C is not told of the choice, and the branches differ in the process that a definition gets, though it is neither of the two.
    rules: [PCaseMerge]
    origin: written
    readings: [repaired]
    operation: project
    program: |
      def f: forall X::Proc. forall Y::Proc. Int@Y = Fun X::Proc. Fun Y::Proc. select X Y Go 1@Y;
      if true@A
      then select A B L (f [A] [C])
      else select A B R (f [B] [C])
    expect: {error: project}
