format: 1
cases:
  - id: local/eq-beta
    about: A redex equals its contractum.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun X. X * X) Int'
    right: 'Int * Int'
    expect: {holds: true}

  - id: local/eq-beta-wrong-result
    about: A redex differs from another type.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun X. X * X) Int'
    right: 'Int * Unit'
    expect: {holds: false}

  - id: local/eq-beta-two-arguments
    about: Arguments are taken in order.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'Int -> Unit'
    right: '(fun X. fun Y. X -> Y) Int Unit'
    expect: {holds: true}

  - id: local/eq-beta-everywhere
    about: Redexes are contracted in every operand and under a binder.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall Y. (fun X. X) Y + (fun X. X) Int -> (fun X. X) Unit * (fun X. X) bot'
    right: 'forall Y. Y + Int -> Unit * bot'
    expect: {holds: true}

  - id: local/eq-beta-creates-redex
    about: A redex made by substitution is contracted too.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun F. F Int) (fun X. X + X)'
    right: 'Int + Int'
    expect: {holds: true}

  - id: local/eq-beta-shadowed
    about: Substitution stops at a binder of the same name.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun X. forall X. X) Int'
    right: 'forall Y. Y'
    expect: {holds: true}

  - id: local/eq-beta-avoids-capture
    about: A variable in the argument stays free under a binder of its name.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall Y. (fun X. forall Y. X -> Y) Y'
    right: 'forall U. forall V. U -> V'
    expect: {holds: true}

  - id: local/eq-beta-captured-differs
    about: The result of a capturing substitution is a different type.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall Y. (fun X. forall Y. X -> Y) Y'
    right: 'forall U. forall V. V -> V'
    expect: {holds: false}

  - id: local/eq-beta-process-under-forall
    about: A process name is not captured by a forall of that name.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun X. forall B. X * B) B'
    right: 'forall Y. B * Y'
    expect: {holds: true}

  - id: local/eq-beta-process-under-fun
    about: A process name is not captured by a fun of that name.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun X. fun B. X * B) B Int'
    right: 'B * Int'
    expect: {holds: true}

  - id: local/eq-beta-into-ami
    about: Substitution reaches both branches of a stuck test.
    rules: [LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall Y. (fun X. ami Y then X else X * X) Int'
    right: 'forall Y. ami Y then Int else Int * Int'
    expect: {holds: true}

  - id: local/eq-eta
    about: A function that only passes its argument on is that function.
    rules: [LEta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. fun X. F X'
    right: 'forall F. F'
    expect: {holds: true}

  - id: local/eq-eta-twice
    about: One contraction by eta exposes another.
    rules: [LEta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. F'
    right: 'forall F. fun X. fun Y. F X Y'
    expect: {holds: true}

  - id: local/eq-eta-swapped-arguments
    about: Eta does not reorder arguments.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. fun X. fun Y. F Y X'
    right: 'forall F. F'
    expect: {holds: false}

  - id: local/eq-eta-variable-free
    about: Eta does not apply when the variable is free in the function.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall F. fun X. F X X'
    right: 'forall X. forall F. F X'
    expect: {holds: false}

  - id: local/eq-eta-other-argument
    about: Eta needs the bound variable as the argument.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. fun X. F Int'
    right: 'forall F. F'
    expect: {holds: false}

  - id: local/eq-eta-after-beta
    about: Eta applies once beta has removed the other occurrence.
    rules: [LEta, LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. fun X. (fun Y. F) X X'
    right: 'forall F. F'
    expect: {holds: true}

  - id: local/eq-eta-not-for-forall
    about: There is no eta for forall.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. forall X. F X'
    right: 'forall F. F'
    expect: {holds: false}

  - id: local/eq-bound-names
    about: The names of bound variables do not matter.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. fun Y. X -> Y'
    right: 'forall Y. fun X. Y -> X'
    expect: {holds: true}

  - id: local/eq-binder-order
    about: Variables are told apart by their binders.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. forall Y. X -> Y'
    right: 'forall Y. forall X. X -> Y'
    expect: {holds: false}

  - id: local/eq-bound-is-not-process
    about: A bound variable is not the process of that name.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall B. B'
    right: 'forall X. B'
    expect: {holds: false}

  - id: local/eq-forall-is-not-fun
    about: The two binders differ.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. X'
    right: 'fun X. X'
    expect: {holds: false}

  - id: local/eq-sum-is-not-product
    about: A sum is not a product.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'Int + Unit'
    right: 'Int * Unit'
    expect: {holds: false}

  - id: local/eq-sum-left-differs
    about: Sums differ if their left sides do.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'Int + Unit'
    right: 'Unit + Unit'
    expect: {holds: false}

  - id: local/eq-sum-right-differs
    about: Sums differ if their right sides do.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'Int + Unit'
    right: 'Int + Int'
    expect: {holds: false}

  - id: local/eq-arrow-domain-differs
    about: Arrows differ if their domains do.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'bot -> Int'
    right: 'Int -> Int'
    expect: {holds: false}

  - id: local/eq-arrow-codomain-differs
    about: Arrows differ if their codomains do.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'Int -> bot'
    right: 'Int -> Int'
    expect: {holds: false}

  - id: local/eq-product-of-bots
    about: A product of two bots does not collapse.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'bot * bot'
    right: 'bot'
    expect: {holds: false}

  - id: local/eq-processes-differ
    about: Two other processes are still different types.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'B'
    right: 'C'
    expect: {holds: false}

  - id: local/eq-stuck-argument-differs
    about: Stuck applications differ if their arguments do.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. F A'
    right: 'forall F. F B'
    expect: {holds: false}

  - id: local/eq-stuck-head-differs
    about: Stuck applications differ if their heads do.
    rules: []
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall F. forall G. F A'
    right: 'forall F. forall G. G A'
    expect: {holds: false}

  - id: local/eq-ami-self
    about: A test of the process itself takes the first branch.
    rules: [IAm]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami A then Int else Unit'
    right: 'Int'
    expect: {holds: true}

  - id: local/eq-ami-self-not-else
    about: A test of the process itself is not its second branch.
    rules: [IAm]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami A then Int else Unit'
    right: 'Unit'
    expect: {holds: false}

  - id: local/eq-ami-other
    about: A test of another process takes the second branch.
    rules: [IAmNot]
    origin: written
    operation: local-equivalent
    process: B
    left: 'ami A then Int else Unit'
    right: 'Unit'
    expect: {holds: true}

  - id: local/eq-ami-other-not-then
    about: A test of another process is not its first branch.
    rules: [IAmNot]
    origin: written
    operation: local-equivalent
    process: B
    left: 'ami A then Int else Unit'
    right: 'Int'
    expect: {holds: false}

  - id: local/eq-ami-after-beta
    about: Beta makes a test decidable.
    rules: [IAm, LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(fun X. ami X then Int else bot) A'
    right: 'Int'
    expect: {holds: true}

  - id: local/eq-ami-test-is-redex
    about: The test is normalised before it is decided.
    rules: [IAm, LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: 'ami (fun X. X) A then Int else bot'
    right: 'Int'
    expect: {holds: true}

  - id: local/eq-ami-yields-function
    about: A decided test exposes a redex.
    rules: [IAmNot, LBeta]
    origin: written
    operation: local-equivalent
    process: A
    left: '(ami B then bot else fun X. X) Int'
    right: 'Int'
    expect: {holds: true}

  - id: local/eq-ami-variable-not-else
    about: A variable may still be the process.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then Int else bot'
    right: 'forall X. bot'
    expect: {holds: false}

  - id: local/eq-ami-variable-not-then
    about: A variable may still be another process.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall X. ami X then Int else bot'
    right: 'forall X. Int'
    expect: {holds: false}

  - id: local/eq-ami-variable-named-as-self
    about: A variable with the name of the process is not decided.
    rules: [LCases]
    origin: written
    operation: local-equivalent
    process: A
    left: 'forall A. ami A then Int else bot'
    right: 'forall X. Int'
    expect: {holds: false}

  - id: local/supposition-about-a-function
    about: Two stuck functions that are equal by cases share one supposition.
    rules: [LCases]
    origin: written
    readings: [repaired]
    operation: local-equivalent
    process: P
    left: 'ami (fun X. Unit) then Int else bot'
    right: 'ami (fun X. ami X then Unit else Unit) then Int else bot'
    expect: {holds: true}
