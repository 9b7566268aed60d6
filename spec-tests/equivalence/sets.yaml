format: 1
cases:
  - id: equivalence/set-order
    about: Order and repetition in a set do not matter.
    rules: [EqRefl]
    origin: written
    operation: equivalent
    left: 'Int@Alice -{Bob, Carol, Bob}-> Int@Alice'
    right: 'Int@Alice -{Carol, Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-smaller
    about: An arrow differs from one with a larger set.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice -{Bob}-> Int@Alice'
    right: 'Int@Alice -{Bob, Carol}-> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-larger
    about: An arrow differs from one with a smaller set.
    rules: []
    origin: written
    operation: equivalent
    left: 'Int@Alice -{Bob}-> Int@Alice'
    right: 'Int@Alice -> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-of-bound-variables
    about: Sets of bound variables are compared up to renaming and order together.
    rules: [EqRefl]
    origin: written
    operation: equivalent
    left: 'forall X::Proc. forall Y::Proc. Int@Alice -{X, Y}-> Int@Alice'
    right: 'forall Y::Proc. forall X::Proc. Int@Alice -{X, Y}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-other-bound-variable
    about: Sets that name different binders differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::Proc. forall Y::Proc. Int@Alice -{X}-> Int@Alice'
    right: 'forall Y::Proc. forall X::Proc. Int@Alice -{X}-> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-member-normalised
    about: The members of a set are normalised.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: 'Int@Alice -{(fun X::Proc. X) Bob}-> Int@Alice'
    right: 'Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-members-coincide
    about: Two members that substitution makes equal are one.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun X::Proc. Int@Alice -{X, Bob}-> Int@Alice) Bob'
    right: 'Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-modulo-domain
    about: A process of the domain leaves the set in the repaired reading alone.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: 'Int@Alice -{Alice}-> Int@Bob'
    right: 'Int@Alice -> Int@Bob'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: equivalence/set-modulo-result
    about: A process of the result leaves the set in the repaired reading alone.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: 'Int@Alice -{Bob, Carol}-> Int@Bob'
    right: 'Int@Alice -{Carol}-> Int@Bob'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: equivalence/set-modulo-inner-set
    about: A process in the set of a side leaves the outer set.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: 'Int@Alice -{Bob}-> Int@Alice -{Bob}-> Int@Alice'
    right: 'Int@Alice -> Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: equivalence/set-modulo-forall
    about: A forall on one side empties the set.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: '(forall T::*. T) -{Bob}-> Int@Alice'
    right: '(forall T::*. T) -> Int@Alice'
    expect: {holds: true}
    except:
      printed: {holds: false}

  - id: equivalence/set-data-member
    about: A data type in a set stands for its atoms.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'Int@Alice -{Int@Bob -{Carol}-> Unit@Alice}-> Int@Alice'
    right: 'Int@Alice -{Bob, Carol}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-all-absorbs
    about: A set with all is all.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'Int@Alice -{all, Bob}-> Int@Alice'
    right: 'Int@Alice -{all}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-all-is-not-every-name
    about: A set with all differs from the set of every process.
    rules: []
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'Int@Alice -{all}-> Int@Alice'
    right: 'Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-all-is-not-empty
    about: A set with all differs from the empty set.
    rules: []
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'Int@Alice -{all}-> Int@Alice'
    right: 'Int@Alice -> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-forall-member
    about: A forall substituted into a set becomes all.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: '(fun T::*. Int@Alice -{T}-> Int@Alice) (forall X::Proc. Int@X)'
    right: 'Int@Alice -{all}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-application-is-whole
    about: A stuck application is one atom, not its head and argument.
    rules: []
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall F::Proc => *. Int@Alice -{F Bob}-> Int@Alice'
    right: 'forall F::Proc => *. Int@Alice -{F, Bob}-> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-application-hides-argument
    about: The argument of a stuck application on one side stays in the set.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall F::Proc => *. F Bob -{Bob}-> Int@Alice'
    right: 'forall F::Proc => *. F Bob -> Int@Alice'
    expect: {holds: false}

  - id: equivalence/set-modulo-application
    about: A stuck application on one side leaves the set.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall F::Proc => *. F Bob -{F Bob}-> Int@Alice'
    right: 'forall F::Proc => *. F Bob -> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-function-member
    about: A type function in a set stands for the atoms of its body less its variable.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'Int@Alice -{fun X::Proc. Int@X * Int@Bob}-> Int@Alice'
    right: 'Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-function-member-bound-head
    about: An applied bound variable in a member leaves its arguments.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'Int@Alice -{fun F::* => *. F (F Int@Bob)}-> Int@Alice'
    right: 'Int@Alice -{Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-function-member-bound-argument
    about: An application to a bound variable stays under its binder as one atom.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall F::Proc => *. Int@Alice -{fun X::Proc. F X * Int@Bob}-> Int@Alice'
    right: 'forall F::Proc => *. Int@Alice -{fun Y::Proc. F Y, Bob}-> Int@Alice'
    expect: {holds: true}

  - id: equivalence/set-function-member-no-eta
    about: A member that only applies a variable is not that variable.
    rules: []
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall F::Proc => *. Int@Alice -{fun X::Proc. F X}-> Int@Alice'
    right: 'forall F::Proc => *. Int@Alice -{F}-> Int@Alice'
    expect: {holds: false}

  - id: equivalence/restrictions-differ
    about: Foralls with different restrictions differ.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall X::Proc without {Alice}. Int@X'
    right: 'forall X::Proc without {Alice, Bob}. Int@X'
    expect: {holds: false}

  - id: equivalence/restrictions-differ-in-domain
    about: A restriction inside an arrow kind counts.
    rules: []
    origin: written
    operation: equivalent
    left: 'forall F::Proc without {Alice} => *. F Bob'
    right: 'forall F::Proc => *. F Bob'
    expect: {holds: false}

  - id: equivalence/restriction-nested
    about: Nested restrictions are their union.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: 'forall X::Proc without {Alice} without {Bob}. Int@X'
    right: 'forall X::Proc without {Bob, Alice}. Int@X'
    expect: {holds: true}

  - id: equivalence/restriction-empty
    about: An empty restriction is none, at any depth.
    rules: [EqSet]
    origin: written
    operation: equivalent
    left: 'fun F::(Proc without {} => * without {}) without {}. F Alice'
    right: 'fun F::Proc => *. F Alice'
    expect: {holds: true}

  - id: equivalence/restriction-data-member
    about: A data type substituted into a restriction leaves its atoms.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: '(fun T::*. forall X::Proc without {T}. Int@X) (Int@Alice * Int@Bob)'
    right: 'forall X::Proc without {Alice, Bob}. Int@X'
    expect: {holds: true}

  - id: equivalence/restriction-without-atoms
    about: A restriction whose members have no atoms goes.
    rules: [EqSet]
    origin: written
    readings: [repaired]
    operation: equivalent
    left: 'forall X::Proc without {fun Y::Proc. Int@Y}. Int@X'
    right: 'forall X::Proc. Int@X'
    expect: {holds: true}
