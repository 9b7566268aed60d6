format: 1
cases:
  - id: equivalence/reflexive
    about: A type is equivalent to itself.
    rules: [EqRefl]
    origin: written
    operation: equivalent
    left: 'Int@Alice'
    right: 'Int@Alice'
    expect: {holds: true}

  - id: equivalence/locations-differ
    about: Types at different processes differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice'
    right: 'Int@Bob'
    expect: {holds: false}

  - id: equivalence/int-is-not-unit
    about: An integer is not a unit.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice'
    right: 'Unit@Alice'
    expect: {holds: false}

  - id: equivalence/sum-is-not-product
    about: A sum is not a product.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice + Int@Bob'
    right: 'Int@Alice * Int@Bob'
    expect: {holds: false}

  - id: equivalence/sum-not-commutative
    about: The order of summands matters.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice + Int@Bob'
    right: 'Int@Bob + Int@Alice'
    expect: {holds: false}

  - id: equivalence/product-not-associative
    about: The nesting of products matters.
    rules: []
    origin: written
    operation: equivalent
    left: '(Int@Alice * Int@Alice) * Int@Alice'
    right: 'Int@Alice * (Int@Alice * Int@Alice)'
    expect: {holds: false}

  - id: equivalence/right-factors-differ
    about: Products that differ on the right alone differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice * Int@Bob'
    right: 'Int@Alice * Unit@Bob'
    expect: {holds: false}

  - id: equivalence/domains-differ
    about: Arrows that differ in the domain alone differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice -> Int@Bob'
    right: 'Unit@Alice -> Int@Bob'
    expect: {holds: false}

  - id: equivalence/results-differ
    about: Arrows that differ in the result alone differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice -> Int@Bob'
    right: 'Int@Alice -> Unit@Bob'
    expect: {holds: false}

  - id: equivalence/renamed-forall
    about: The name of a bound variable does not matter.
    rules: [EqRefl]
    origin: written
    operation: equivalent
    left: 'forall X::Proc. Int@X'
    right: 'forall Y::Proc. Int@Y'
    expect: {holds: true}

  - id: equivalence/exchanged-names
    about: Two bound names can be exchanged throughout.
    rules: [EqRefl]
    origin: written
    operation: equivalent
    left: 'forall X::*. forall Y::*. X -> Y'
    right: 'forall Y::*. forall X::*. Y -> X'
    expect: {holds: true}

  - id: equivalence/exchanged-binders
    about: Exchanging two binders alone changes the type.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::*. forall Y::*. X -> Y'
    right: 'forall Y::*. forall X::*. X -> Y'
    expect: {holds: false}

  - id: equivalence/shadowed-is-inner
    about: A shadowed name is the inner variable.
    rules: [EqRefl]
    origin: written
    operation: equivalent
    left: 'forall X::*. forall X::*. X'
    right: 'forall X::*. forall Y::*. Y'
    expect: {holds: true}

  - id: equivalence/shadowed-is-not-outer
    about: A shadowed name is not the outer variable.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::*. forall X::*. X'
    right: 'forall X::*. forall Y::*. X'
    expect: {holds: false}

  - id: equivalence/bound-is-not-free
    about: A bound variable is not the process of its name.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall Alice::Proc. Int@Alice'
    right: 'forall X::Proc. Int@Alice'
    expect: {holds: false}

  - id: equivalence/unused-forall-counts
    about: A forall counts even if its variable is unused.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::Proc. Int@Alice'
    right: 'Int@Alice'
    expect: {holds: false}

  - id: equivalence/forall-kinds-differ
    about: The kinds on two foralls have to agree.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::Proc. Int@Alice'
    right: 'forall X::*. Int@Alice'
    expect: {holds: false}

  - id: equivalence/function-kinds-differ
    about: The kinds on two type functions have to agree.
    rules: []
    origin: written
    operation: equivalent
    left: 'fun X::Proc without {Bob}. Int@X'
    right: 'fun X::Proc. Int@X'
    expect: {holds: false}

  - id: equivalence/forall-is-not-function
    about: A forall is not a type function.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::Proc. Int@X'
    right: 'fun X::Proc. Int@X'
    expect: {holds: false}

  - id: equivalence/stuck-arguments-differ
    about: Stuck applications with different arguments differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall F::Proc => *. F Alice'
    right: 'forall F::Proc => *. F Bob'
    expect: {holds: false}

  - id: equivalence/stuck-heads-differ
    about: Stuck applications with different heads differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall F::Proc => *. forall G::Proc => *. F Alice'
    right: 'forall F::Proc => *. forall G::Proc => *. G Alice'
    expect: {holds: false}

  - id: equivalence/no-eta
    about: There is no eta rule.
    rules: []
    origin: written
    operation: equivalent
    left: 'fun F::Proc => *. fun X::Proc. F X'
    right: 'fun F::Proc => *. F'
    expect: {holds: false}
