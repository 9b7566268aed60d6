format: 1
cases:
  - id: kinding/all-in-set-not-apart
    about: An arrow whose set has all is without nobody.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'Int@Alice -{all}-> Int@Alice'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/name-not-apart-from-all
    about: A process name is not apart from all.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'Int@Alice'
    kind: '* without {all}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/variable-without-all
    about: A variable restricted by all is apart from every name.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun T::* without {all}. T'
    kind: '* without {all} => * without {Alice}'
    expect: {holds: true}

  - id: kinding/variable-without-all-apart-from-all
    about: A variable restricted by all is apart from all.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun T::* without {all}. T * T'
    kind: '* without {all} => * without {all}'
    expect: {holds: true}

  - id: kinding/data-member-apart
    about: A name is apart from a data member whose atoms are other names.
    rules: [Kwithout]
    origin: written
    operation: kind
    type: 'Alice'
    kind: 'Proc without {Int@Bob * Int@Carol}'
    expect: {holds: true}

  - id: kinding/data-member-not-apart
    about: A name is not apart from a data member that holds it.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'Alice'
    kind: 'Proc without {Int@Bob -{Alice}-> Int@Carol}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/application-apart
    about: An application is apart from a name if its head and argument are.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::(Proc => *) without {Bob}. F Alice'
    kind: '(Proc => *) without {Bob} => * without {Bob}'
    expect: {holds: true}

  - id: kinding/application-argument-not-apart
    about: An application is not apart from its argument.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::(Proc => *) without {Bob}. F Bob'
    kind: '(Proc => *) without {Bob} => * without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/application-head-not-apart
    about: An application with an unrestricted head is apart from no name.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::Proc => *. F Alice'
    kind: '(Proc => *) => * without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/application-first-argument-not-apart
    about: Every argument of an application counts, not only the last.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::(Proc => Proc => *) without {Bob}. F Bob Alice'
    kind: '(Proc => Proc => *) without {Bob} => * without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/application-argument-forall
    about: An application to a forall is apart from no name.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::(* => *) without {Bob}. F (forall T::*. T)'
    kind: '(* => *) without {Bob} => * without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/application-declared-result
    about: An application is apart from what its declared kind excludes.
    rules: [Kapp, Kwithout]
    origin: written
    operation: kind
    type: 'fun F::Proc => * without {Bob}. F Bob'
    kind: '(Proc => * without {Bob}) => * without {Bob}'
    expect: {holds: true}

  - id: kinding/bound-head-shows-argument
    about: From outside its binder an applied variable leaves the atoms of its arguments.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::Proc => *. F Bob'
    kind: '((Proc => *) => *) without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/bound-head-is-dropped
    about: From outside its binder an applied variable is no atom.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::Proc => *. F Alice'
    kind: '((Proc => *) => *) without {Bob}'
    expect: {holds: true}

  - id: kinding/bound-argument-apart
    about: An application to a bound variable is apart from what its head is.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::(Proc => *) without {Bob}. fun X::Proc. F X'
    kind: '(Proc => *) without {Bob} => (Proc => *) without {Bob}'
    expect: {holds: true}

  - id: kinding/bound-argument-head-not-apart
    about: An application to a bound variable still shows its head from outside.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::Proc => *. fun X::Proc. F X'
    kind: '(Proc => *) => (Proc => *) without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/bound-argument-other-not-apart
    about: An application to a bound variable still shows its other arguments.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'fun F::(Proc => Proc => *) without {Bob}. fun X::Proc. F X Bob'
    kind: '(Proc => Proc => *) without {Bob} => (Proc => *) without {Bob}'
    expect: {holds: false, premise: Kwithout.2}

  - id: kinding/restriction-is-no-atom
    about: A name in the restriction of a type function's binder is no atom.
    rules: [Kwithout]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Bob}. Int@X'
    kind: '(Proc without {Bob} => *) without {Bob}'
    expect: {holds: true}

  - id: kinding/symmetric-under-forall
    about: A forall makes a member of its restriction apart from its variable in the repaired reading alone.
    rules: [Kapp]
    origin: written
    operation: kind
    type: 'forall X::Proc without {Alice}. (fun Y::Proc without {X}. Int@Y * Int@X) Alice'
    kind: '*'
    expect: {holds: true}
    except:
      journal: {holds: false, premise: Kapp.2}

  - id: kinding/name-not-apart-from-variable
    about: A name is not apart from an unrestricted variable.
    rules: [Kapp]
    origin: written
    operation: kind
    type: 'forall X::Proc. (fun Y::Proc without {X}. Int@Y * Int@X) Alice'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}
    except:
      preprint: {holds: true}

  - id: kinding/apart-by-the-results-of-a-function
    about: Nobody is in any result of F, so it is apart from G, though neither outer restriction says so.
    rules: [Kapp]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => * without {all}. forall G::Proc => *. (fun H::(Proc => *) without {G}. Int@Alice) F'
    kind: '*'
    expect: {holds: true}

  - id: kinding/application-apart-by-its-parts
    about: F and Bob are each apart from Alice, so F Bob is, with or without the search over presences.
    rules: [Kapp]
    origin: written
    readings: [repaired, repaired without T9]
    operation: kind
    type: 'forall F::(Proc => *) without {Alice}. (fun T::* without {Alice}. T) (F Bob)'
    kind: '*'
    expect: {holds: true}

  - id: kinding/type-function-apart-by-its-parts
    about: The parameter stands for nobody, and K and Bob are apart from Alice, with or without the search over presences.
    rules: [Kapp]
    origin: written
    readings: [repaired, repaired without T9]
    operation: kind
    type: 'forall K::(Proc => Proc => *) without {Alice}. (fun H::(Proc => *) without {Alice}. Int@Bob) (fun X::Proc. K X Bob)'
    kind: '*'
    expect: {holds: true}
