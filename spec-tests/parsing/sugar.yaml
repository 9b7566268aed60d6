format: 1
cases:
  - id: parsing/bool
    about: Bool is a sum of two units.
    rules: []
    origin: written
    operation: parse
    program: 'x [Bool@Alice * Int@Bob]'
    expect: {program: 'x [((Unit@Alice + Unit@Alice) * Int@Bob)]'}

  - id: parsing/true-and-false
    about: True is the left injection and false the right.
    rules: []
    origin: written
    operation: parse
    program: '(true@Alice, false@Bob)'
    expect: {program: '((inl[Unit@Alice] ()@Alice), (inr[Unit@Bob] ()@Bob))'}

  - id: parsing/let
    about: A let with a type is an applied function.
    rules: []
    origin: written
    operation: parse
    program: 'let x: Int@Alice = 1@Alice in f x'
    expect: {program: '((fun x: Int@Alice. (f x)) 1@Alice)'}

  - id: parsing/let-is-not-recursive
    about: The bound term of a let is outside the scope of its variable.
    rules: []
    origin: written
    operation: parse
    program: 'let x: Int@Alice = x in x'
    expect: {program: '((fun y: Int@Alice. y) x)'}

  - id: parsing/if
    about: An if is a case whose first branch is the then branch.
    rules: []
    origin: written
    operation: parse
    program: 'if c then 1@Alice else 2@Alice'
    expect: {program: '(case c of inl u => 1@Alice | inr v => 2@Alice)'}

  - id: parsing/if-captures-nothing
    about: The variables of an if capture nothing in its branches.
    rules: []
    origin: written
    operation: parse
    program: 'if c then (x, _) else (y, _)'
    expect: {program: '(case c of inl u => (x, _) | inr v => (y, _))'}

  - id: parsing/else-reaches-right
    about: An argument after an if belongs to its else branch.
    rules: []
    origin: written
    operation: parse
    program: 'if c then f else g x'
    expect: {program: '(case c of inl u => f | inr v => (g x))'}

  - id: parsing/with-empty-set
    about: An empty with set is kept.
    rules: []
    origin: written
    operation: parse
    program: 'fun x: Int@Alice with {}. x'
    expect: {program: '(fun x: (Int@Alice) with {}. (x))'}

  - id: parsing/set-order
    about: The order of a set's members does not matter.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice -{Carol, Bob}-> Int@Alice]'
    expect: {program: 'x [(Int@Alice -{Bob, Carol}-> Int@Alice)]'}

  - id: parsing/set-of-types
    about: A member of a set may be any type, or all.
    rules: []
    origin: written
    operation: parse
    program: 'Fun T::*. fun x: T with {T * Int@Alice, all}. x'
    expect: {program: 'Fun T::*. (fun x: T with {(T * Int@Alice), all}. x)'}

  - id: parsing/let-without-type
    about: A let without a type leaves the parameter's type open.
    rules: []
    origin: written
    operation: parse
    program: 'let x = f y in g x'
    expect: {program: '(let z = (f y) in (g z))'}
