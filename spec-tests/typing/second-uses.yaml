format: 1
cases:
  - id: typing/second-com-with-other-receiver
    about: A second communication that differs only in its receiver has that receiver checked.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: '(com[fun X::Proc. Int@X * Int@C] A B, com[fun X::Proc. Int@X * Int@C] A C)'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/second-com-with-other-sender
    about: A second communication that differs only in its sender has that sender checked.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: '(com[fun X::Proc. Int@X * Int@C] A B, com[fun X::Proc. Int@X * Int@C] C B)'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/second-com-with-other-transformer
    about: A second communication between the same ends has its own transformer checked against them.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: '(com[fun X::Proc. Int@X * Int@C] A B, com[fun X::Proc. Int@X * Int@B] A B)'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/second-com-under-other-kind
    about: The same text is checked again where its variable has another kind.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: '(Fun Y::Proc without {C}. com[fun X::Proc. Int@X * Int@C] A Y, Fun Y::Proc. com[fun X::Proc. Int@X * Int@C] A Y)'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/second-instance-with-other-argument
    about: A second instance of one function has its own argument checked.
    rules: [TappT]
    origin: written
    readings: [repaired]
    operation: type
    program: 'let f = Fun X::Proc without {B}. 1@X in (f [A], f [B])'
    expect: {error: kind, premise: TappT.2}

  - id: typing/second-instance-of-other-function
    about: A second use of one argument is checked against its own binder.
    rules: [TappT]
    origin: written
    readings: [repaired]
    operation: type
    program: '((Fun X::Proc without {B}. 1@X) [A], (Fun X::Proc without {A}. 1@X) [A])'
    expect: {error: kind, premise: TappT.2}
