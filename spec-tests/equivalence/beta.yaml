format: 1
cases:
  - id: equivalence/beta
    about: An applied function is its body with the argument put in.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. Int@X * Unit@X) Alice'
    right: 'Int@Alice * Unit@Alice'
    expect: {holds: true}

  - id: equivalence/beta-backwards
    about: A redex may be on the right.
    rules: [EqSym, EqBeta]
    origin: written
    operation: equivalent
    left: 'Int@Alice'
    right: '(fun X::Proc. Int@X) Alice'
    expect: {holds: true}

  - id: equivalence/beta-both-sides
    about: Two redexes with one normal form are equivalent.
    rules: [EqTrans, EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. Int@X) Alice'
    right: '(fun X::Proc. Int@Alice) Bob'
    expect: {holds: true}

  - id: equivalence/beta-other-argument
    about: One function at two arguments gives two types.
    rules: []
    origin: written
    operation: equivalent
    left: '(fun X::Proc. Int@X) Alice'
    right: '(fun X::Proc. Int@X) Bob'
    expect: {holds: false}

  - id: equivalence/beta-two-arguments
    about: Arguments go to binders in order.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. fun Y::Proc. Int@X -> Int@Y) Alice Bob'
    right: 'Int@Alice -> Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-in-arrow
    about: Both sides of an arrow are normalised.
    rules: [EqArrow]
    origin: written
    operation: equivalent
    left: '(fun T::*. T) Int@Alice -> (fun T::*. T) Int@Bob'
    right: 'Int@Alice -> Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-in-sum
    about: Both summands are normalised.
    rules: [EqSum]
    origin: written
    operation: equivalent
    left: '(fun T::*. T) Int@Alice + (fun T::*. T) Int@Bob'
    right: 'Int@Alice + Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-in-product
    about: Both factors are normalised.
    rules: [EqProd]
    origin: written
    operation: equivalent
    left: '(fun T::*. T) Int@Alice * (fun T::*. T) Int@Bob'
    right: 'Int@Alice * Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-under-function
    about: The body of a type function is normalised.
    rules: [EqAbs]
    origin: written
    operation: equivalent
    left: 'fun X::Proc. (fun Y::Proc. Int@Y) X'
    right: 'fun X::Proc. Int@X'
    expect: {holds: true}

  - id: equivalence/beta-under-forall
    about: The body of a forall is normalised.
    rules: [EqAll]
    origin: written
    operation: equivalent
    left: 'forall X::Proc. (fun Y::Proc. Int@Y) X'
    right: 'forall X::Proc. Int@X'
    expect: {holds: true}

  - id: equivalence/beta-in-stuck-argument
    about: The argument of a stuck application is normalised.
    rules: [EqApp]
    origin: written
    operation: equivalent
    left: 'forall F::Proc => *. F ((fun X::Proc. X) Alice)'
    right: 'forall F::Proc => *. F Alice'
    expect: {holds: true}

  - id: equivalence/beta-in-location
    about: Locations are normalised.
    rules: [EqBase]
    origin: written
    operation: equivalent
    left: 'Int@((fun X::Proc. X) Alice) * Unit@((fun X::Proc. Bob) Alice)'
    right: 'Int@Alice * Unit@Bob'
    expect: {holds: true}

  - id: equivalence/beta-makes-redex
    about: A redex that substitution makes is contracted too.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun F::* => *. F (F Int@Alice)) (fun T::*. T + Unit@Bob)'
    right: '(Int@Alice + Unit@Bob) + Unit@Bob'
    expect: {holds: true}

  - id: equivalence/beta-third-order
    about: A third-order function normalises through each level.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun H::(Proc => *) => *. H (fun X::Proc. Int@X)) (fun F::Proc => *. F Alice * F Bob)'
    right: 'Int@Alice * Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-stops-at-forall
    about: Substitution stops at a forall of the same name.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. Int@X * (forall X::Proc. Int@X)) Alice'
    right: 'Int@Alice * (forall Y::Proc. Int@Y)'
    expect: {holds: true}

  - id: equivalence/beta-stops-at-function
    about: Substitution stops at a function of the same name.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. fun X::Proc. Int@X) Alice Bob'
    right: 'Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-avoids-variable-capture
    about: A binder is renamed away from a variable in the argument.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: 'forall Y::*. (fun X::*. forall Y::*. X -> Y) Y'
    right: 'forall Y::*. forall Z::*. Y -> Z'
    expect: {holds: true}

  - id: equivalence/beta-captured-variable
    about: The type that capture would give is a different type.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall Y::*. (fun X::*. forall Y::*. X -> Y) Y'
    right: 'forall Y::*. forall Z::*. Z -> Z'
    expect: {holds: false}

  - id: equivalence/beta-avoids-process-capture
    about: A function's binder is renamed away from a process in the argument.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. fun Alice::Proc. Int@X * Int@Alice) Alice Bob'
    right: 'Int@Alice * Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-renaming-is-fresh
    about: A renamed binder avoids the other names in its body.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: |
      (fun X::Proc. forall Alice::Proc. Int@X * Int@Alice * Int@Alice' * Int@Alice1 * Int@Alice_1) Alice
    right: |
      forall Z::Proc. Int@Alice * Int@Z * Int@Alice' * Int@Alice1 * Int@Alice_1
    expect: {holds: true}

  - id: equivalence/beta-into-set
    about: Substitution reaches an arrow's set.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. Int@Alice -{X}-> Int@Alice) Bob'
    right: 'Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/beta-into-restriction
    about: Substitution reaches restrictions on both sides of an arrow kind.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. forall F::Proc without {X} => * without {X}. Int@Bob) Alice'
    right: 'forall F::Proc without {Alice} => * without {Alice}. Int@Bob'
    expect: {holds: true}

  - id: equivalence/beta-into-shadowing-kind
    about: Substitution reaches the kind of a binder that shadows the variable.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. forall X::Proc without {X}. Int@X) Alice'
    right: 'forall Y::Proc without {Alice}. Int@Y'
    expect: {holds: true}
