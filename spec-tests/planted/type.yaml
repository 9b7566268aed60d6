format: 1
cases:
- id: planted/kind-compound-cache-ignores-restriction
  about: 'It catches this bug: a compound type that has once passed a restriction is remembered without that restriction, so it later passes any other one.'
  rules: [Kwithout, TappT, Tpair]
  origin: generated
  readings: [repaired]
  operation: type
  program: processes A, B; ((Fun T::* without {B}. 1@A) [Int@A], (Fun T::* without {A}. 1@A) [Int@A])
  expect:
    error: kind
- id: planted/kinding-all-hides-other-members
  about: 'It catches this bug: a set that has `all` is accepted without kinding its other members.'
  rules: [Krole, Tabs]
  origin: generated
  readings: [repaired]
  operation: type
  program: 'processes A; fun x: Int@A with {all, B}. x'
  expect:
    error: kind
- id: planted/parsing-greek-binder-before-comment
  about: 'It catches this bug: the look-ahead that tells a Greek binder from a name skips white space but not a comment.'
  rules: [Krole, Kint, Tabs, Tvar]
  origin: generated
  readings: [repaired]
  operation: type
  program: |-
    λx // the input
      : Int@A. x
  expect:
    type: Int@A -> Int@A
- id: planted/parsing-greek-name-after-symbol-binder
  about: 'It catches this bug: a name that starts with a capital lambda follows the symbol for forall.'
  rules: [Kvar, Kint, Kall, Tabs, Tvar]
  origin: generated
  readings: [repaired]
  operation: type
  program: 'fun f: (∀Λa::Proc. Int@Λa). f'
  expect:
    type: (forall X::Proc. Int@X) -> (forall X::Proc. Int@X)
- id: planted/parsing-shadowed-process-is-unlisted
  about: 'It catches this bug: leaving a type binder takes its name off the list of mentioned processes, even if a process of that name was mentioned before.'
  rules: [Kvar, Krole, Tint, TabsT2, Tpair]
  origin: generated
  readings: [repaired]
  operation: type
  program: (1@A, Fun A::Proc. 2@A)
  expect:
    type: Int@A * (forall X::Proc. Int@X)
- id: planted/type-case-arrow-sets-not-compared
  about: 'It catches this bug: when both branches of a case are functions, only the domains and codomains are compared, and the left set is kept.'
  rules: [Tcase]
  origin: generated
  readings: [repaired]
  operation: type
  program: 'if true@A then (fun x: Int@A. x) else (fun x: Int@A with {B}. x)'
  expect:
    error: type
- id: planted/typing-all-in-restriction-blocks-cover
  about: 'It catches this bug: a captured application has all only in a restriction, so its names cover it.'
  rules: [Kvar, Krole, Kint, Kabs, Kapp, Kset, Tabs, TabsT4, Tvar, Tpair, Tproj2]
  origin: generated
  readings: [repaired]
  operation: type
  program: 'Fun H::(Proc without {all} => *) => *. fun z: H (fun Y::Proc without {all}. Int@A). fun x: Int@A with {H}. snd (z, x)'
  expect:
    type: forall H::(Proc without {all} => *) => *. H (fun Y::Proc without {all}. Int@A) -> (Int@A -{H}-> Int@A)
- id: planted/typing-inferred-let-type-adds-no-needs
  about: 'It catches this bug: the inferred type of a let puts the names of a stuck application in the least set.'
  rules: [Kvar, Krole, Kint, Kapp, Tapp, Tabs, TabsT4, Tvar]
  origin: generated
  readings: [repaired]
  operation: type
  program: 'Fun F::Proc => *. fun z: F B. fun x: Int@A. let y = z in x'
  expect:
    type: forall F::Proc => *. F B -> (Int@A -{F, B}-> Int@A)
