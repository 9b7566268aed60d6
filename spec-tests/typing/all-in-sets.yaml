format: 1
cases:
  - id: typing/name-beside-all-in-inner-set
    about: A name in an inner set is needed even where `all` stands beside it.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'fun x: Int@A. (fun y: Int@A with {all, B}. y) x'
    expect: {type: 'Int@A -{B}-> Int@A'}

  - id: typing/name-beside-forall-in-inner-set
    about: A name in an inner set is needed even where a forall stands beside it.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'fun x: Int@A. (fun y: Int@A with {forall X::Proc. Int@X, B}. y) x'
    expect: {type: 'Int@A -{B}-> Int@A'}

  - id: typing/variable-beside-all-in-inner-set
    about: So is a variable, and a written set that lacks it is too small.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun X::Proc. fun x: Int@A with {}. (fun y: Int@A with {X, all}. y) x'
    expect: {error: type}

  - id: typing/name-beside-all-in-written-type
    about: In a type, `all` absorbs its neighbours before the needs are read.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'fun x: Int@A. (Fun T::*. x) [Int@A -{all, B}-> Int@A]'
    expect: {type: 'Int@A -> Int@A'}

  - id: typing/cover-with-all-in-restriction
    about: An `all` in a restriction does not stop an application from being covered by its names.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun H::(Proc without {all} => *) => *. fun x: H (fun Y::Proc without {all}. Int@A). fun n: Int@A with {H}. snd (x, n)'
    expect: {type: 'forall H::(Proc without {all} => *) => *. H (fun Y::Proc without {all}. Int@A) -{H, A}-> Int@A -{H}-> Int@A'}

  - id: typing/cover-with-forall-in-restriction
    about: Nor does a forall in a restriction.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun H::(Proc without {all} => *) => *. fun x: H (fun Y::Proc without {forall X::Proc. Int@X}. Int@A). fun n: Int@A with {H}. snd (x, n)'
    expect: {type: 'forall H::(Proc without {all} => *) => *. H (fun Y::Proc without {forall X::Proc. Int@X}. Int@A) -{H, A}-> Int@A -{H}-> Int@A'}

  - id: typing/cover-with-name-in-restriction
    about: A name that stands only in a restriction need not be in the set.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun H::(Proc without {B} => *) => *. fun x: H (fun Y::Proc without {B}. Int@A). fun n: Int@A with {H}. snd (x, n)'
    expect: {type: 'forall H::(Proc without {B} => *) => *. H (fun Y::Proc without {B}. Int@A) -{H, A}-> Int@A -{H}-> Int@A'}

  - id: typing/cover-with-all-in-arrow
    about: An `all` on an arrow in the argument does stop it.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun H::(Proc without {all} => *) => *. fun x: H (fun Y::Proc. Int@A -{all}-> Int@A). fun n: Int@A with {H}. snd (x, n)'
    expect: {error: type}
