format: 1
cases:
  - id: parsing/processes-from-mentions
    about: Without a processes line the processes are those that the text mentions.
    rules: []
    origin: written
    operation: parse
    program: 'Fun X::Proc without {Bob}. (1@X, 2@Alice)'
    expect: {program: 'processes Alice, Bob; (Fun X::(Proc without {Bob}). (1@X, 2@Alice))'}

  - id: parsing/unused-process
    about: A declared process need not be mentioned.
    rules: []
    origin: written
    operation: parse
    program: 'processes Alice, Bob; 1@Alice'
    expect: {program: 'processes Bob, Alice; (1@Alice)'}

  - id: parsing/no-processes
    about: The processes line may be empty.
    rules: []
    origin: written
    operation: parse
    program: 'processes; Fun X::Proc. 1@X'
    expect: {program: '(Fun Y::Proc. (1@Y))'}

  - id: parsing/binder-hides-process
    about: A name is a variable under its binder and a process outside it.
    rules: []
    origin: written
    operation: parse
    program: '(Fun Alice::Proc. 1@Alice, 2@Alice)'
    expect: {program: '((Fun X::Proc. 1@X), 2@Alice)'}

  - id: parsing/kind-is-outside-its-binder
    about: A binder's own kind is outside its scope.
    rules: []
    origin: written
    operation: parse
    program: 'Fun Alice::Proc without {Alice}. 1@Alice'
    expect: {program: '(Fun X::(Proc without {Alice}). 1@X)'}

  - id: parsing/innermost-binder
    about: A variable refers to its innermost binder.
    rules: []
    origin: written
    operation: parse
    program: 'fun x: Int@Alice. fun x: Int@Bob. x'
    expect: {program: '(fun a: Int@Alice. (fun b: Int@Bob. b))'}

  - id: parsing/parameter-hides-function
    about: A name is a variable under its binder and a function name outside it.
    rules: []
    origin: written
    operation: parse
    program: 'def f: Int@Alice = 1@Alice; (fun f: Int@Alice. f, f)'
    expect: {program: 'def f: Int@Alice = 1@Alice; ((fun x: Int@Alice. x), f)'}

  - id: parsing/forward-reference
    about: A function name may come before its definition.
    rules: []
    origin: written
    operation: parse
    program: 'def f: Int@Alice = g; def g: Int@Alice = f; f'
    expect: {program: 'def f: (Int@Alice) = (g); def g: (Int@Alice) = (f); (f)'}

  - id: parsing/term-and-type-names-apart
    about: A term variable does not hide a type name.
    rules: []
    origin: written
    operation: parse
    program: 'fun Alice: Int@Alice. (Alice, 1@Alice)'
    expect: {program: '(fun x: Int@Alice. (x, 1@Alice))'}

  - id: parsing/branch-scopes
    about: Each variable of a case is bound in its own branch alone.
    rules: []
    origin: written
    operation: parse
    program: 'case x of inl x => (x, y) | inr y => (x, y)'
    expect: {program: '(case x of inl a => (a, y) | inr b => (x, b))'}

  - id: parsing/greek-name-after-forall-symbol
    about: After forall written as a symbol, a word that starts with a Greek binder is a name.
    rules: []
    origin: written
    operation: parse
    program: 'fun f: (∀Λa::Proc. Int@Λa). f'
    expect: {program: 'fun f: (forall X::Proc. Int@X). f'}

  - id: parsing/greek-name-after-lambda-symbol
    about: After fun written as a symbol, a word that starts with a Greek binder is a name.
    rules: []
    origin: written
    operation: parse
    program: 'λ λx: Int@A. 1@A'
    expect: {program: 'fun x: Int@A. 1@A'}

  - id: parsing/greek-name-after-big-lambda-symbol
    about: After Fun written as a symbol, a word that starts with a Greek binder is a name.
    rules: []
    origin: written
    operation: parse
    program: 'Λ ΛX::Proc. 1@ΛX'
    expect: {program: 'Fun X::Proc. 1@X'}
