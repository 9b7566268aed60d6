format: 1
cases:
  - id: kinding/restriction-after-first-argument
    about: A restriction on what is left after one argument counts for the whole application.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => (Proc => *) without {A}. (fun T::* without {A}. T) (F B B)'
    kind: '*'
    expect: {holds: true}

  - id: kinding/restriction-after-first-argument-given-later
    about: That restriction says nothing of an argument that comes after it.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => (Proc => *) without {A}. (fun T::* without {A}. T) (F B A)'
    kind: '*'
    expect: {holds: false}

  - id: kinding/restriction-after-first-argument-given-earlier
    about: It holds whatever the argument before it was.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => (Proc => *) without {A}. (fun T::* without {A}. T) (F A B)'
    kind: '*'
    expect: {holds: true}

  - id: kinding/restriction-after-second-of-three
    about: So does one after the second of three arguments.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => Proc => (Proc => *) without {A}. (fun T::* without {A}. T) (F B B B)'
    kind: '*'
    expect: {holds: true}

  - id: kinding/restriction-after-first-of-three
    about: So does one after the first of three arguments.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => (Proc => Proc => *) without {A}. (fun T::* without {A}. T) (F B B B)'
    kind: '*'
    expect: {holds: true}

  - id: kinding/restriction-of-another-process
    about: A restriction in the middle excludes only its own members.
    rules: [Kwithout]
    origin: written
    readings: [repaired]
    operation: kind
    type: 'forall F::Proc => (Proc => *) without {B}. (fun T::* without {A}. T) (F C C)'
    kind: '*'
    expect: {holds: false}
