format: 1
cases:
- id: planted/kind-lambda-body-under-wanted-domain
  about: 'It catches this bug: the body of a type function is checked with its parameter at the domain that is asked for, not at the kind that is written, so it borrows restrictions that it never declared.'
  rules: [Kabs, Kwithout]
  origin: generated
  readings: [repaired]
  operation: kind
  type: fun X::Proc. Int@X
  kind: Proc without {A} => * without {A}
  expect:
    holds: false
- id: planted/kinding-apart-skips-earlier-arguments
  about: 'It catches this bug: the excluded process is the first of two arguments of a restricted variable.'
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  readings: [repaired]
  operation: kind
  type: forall F::(Proc => Proc => *) without {A}. (fun T::* without {A}. T) (F A B)
  kind: '*'
  expect:
    holds: false
- id: planted/kinding-application-trusts-declared-kind
  about: 'It catches this bug: a partly applied type function has a kind with a restricted result.'
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kabs, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  readings: [repaired]
  operation: kind
  type: (fun X::Proc without {B}. fun Y::Proc. Int@X) A
  kind: Proc => * without {B}
  expect:
    holds: true
