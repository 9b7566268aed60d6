format: 1
cases:
  - id: projection/presence-with-repeated-variable
    about: A function that ends in its variable is not its head where the variable is used twice.
    rules: [AppTAbs]
    origin: written
    readings: [repaired]
    operation: evaluate
    program: |
      (Fun G::Proc => Proc => *. Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. G Y Y). x)
        [fun X::Proc. fun Y::Proc. Int@X] [fun F::Proc => *. F A] 7@A
    expect: {term: '7@A', messages: []}

  - id: projection/presence-with-swapped-variables
    about: Nor where the variable is not the last argument.
    rules: [AppTAbs]
    origin: written
    readings: [repaired]
    operation: evaluate
    program: |
      (Fun G::Proc => Proc => *. Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. G Y B). x)
        [fun X::Proc. fun Y::Proc. Int@X] [fun F::Proc => *. F A] 7@A
    expect: {term: '7@A', messages: []}

  - id: projection/presence-with-fixed-first-argument
    about: With another process as its first argument, it is its head applied to that.
    rules: [AppTAbs]
    origin: written
    readings: [repaired]
    operation: evaluate
    program: |
      (Fun G::Proc => Proc => *. Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. G B Y). x)
        [fun X::Proc. fun Y::Proc. Int@Y] [fun F::Proc => *. F A] 7@A
    expect: {term: '7@A', messages: []}
