format: 1
cases:
  - id: parsing/integer-too-large
    about: One more than the largest 64-bit integer is rejected.
    rules: []
    origin: written
    operation: parse
    program: '9223372036854775808@Alice'
    expect: {error: parse}

  - id: parsing/integer-too-small
    about: One less than the smallest 64-bit integer is rejected.
    rules: []
    origin: written
    operation: parse
    program: '-9223372036854775809@Alice'
    expect: {error: parse}

  - id: parsing/detached-minus
    about: A minus sign has to touch its digits.
    rules: []
    origin: written
    operation: parse
    program: '- 5@Alice'
    expect: {error: parse}

  - id: parsing/literal-without-location
    about: A number needs a location.
    rules: []
    origin: written
    operation: parse
    program: '5'
    expect: {error: parse}

  - id: parsing/no-main-term
    about: A program needs a main term.
    rules: []
    origin: written
    operation: parse
    program: 'def f: Int@Alice = 1@Alice;'
    expect: {error: parse}

  - id: parsing/repeated-process
    about: A process cannot be declared twice.
    rules: []
    origin: written
    operation: parse
    program: 'processes Alice, Alice; 1@Alice'
    expect: {error: parse}

  - id: parsing/repeated-definition
    about: A function cannot be defined twice.
    rules: []
    origin: written
    operation: parse
    program: 'def f: Int@Alice = 1@Alice; def f: Int@Alice = 2@Alice; f'
    expect: {error: parse}

  - id: parsing/processes-after-definition
    about: The processes line has to come first.
    rules: []
    origin: written
    operation: parse
    program: 'def f: Int@Alice = 1@Alice; processes Alice; f'
    expect: {error: parse}

  - id: parsing/keyword-as-variable
    about: A keyword is no variable.
    rules: []
    origin: written
    operation: parse
    program: 'fun case: Int@Alice. 1@Alice'
    expect: {error: parse}

  - id: parsing/parameter-without-type
    about: A parameter needs a type.
    rules: []
    origin: written
    operation: parse
    program: 'fun x. x'
    expect: {error: parse}

  - id: parsing/binder-without-kind
    about: A type binder needs a kind.
    rules: []
    origin: written
    operation: parse
    program: 'Fun X. 1@X'
    expect: {error: parse}

  - id: parsing/triple
    about: Parentheses hold at most two terms.
    rules: []
    origin: written
    operation: parse
    program: '(1@Alice, 2@Alice, 3@Alice)'
    expect: {error: parse}

  - id: parsing/branches-out-of-order
    about: The inl branch has to come first.
    rules: []
    origin: written
    operation: parse
    program: 'case s of inr y => y | inl x => x'
    expect: {error: parse}

  - id: parsing/injection-without-type
    about: An injection needs its other summand.
    rules: []
    origin: written
    operation: parse
    program: 'inl 1@Alice'
    expect: {error: parse}

  - id: parsing/binder-as-type-argument
    about: A type binder needs parentheses to be an argument.
    rules: []
    origin: written
    operation: parse
    program: 'Fun F::* => *. x [F forall X::Proc. Int@X]'
    expect: {error: parse}

  - id: parsing/function-as-argument
    about: A function needs parentheses to be an argument.
    rules: []
    origin: written
    operation: parse
    program: 'f fun x: Int@Alice. x'
    expect: {error: parse}

  - id: parsing/trailing-text
    about: Nothing may follow the main term.
    rules: []
    origin: written
    operation: parse
    program: '1@Alice)'
    expect: {error: parse}
