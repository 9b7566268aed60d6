format: 1
cases:
  - id: parsing/negative-integer
    about: A minus sign belongs to the number after it.
    rules: []
    origin: written
    operation: parse
    program: 'f -5@Alice'
    expect: {program: '(f (-5@Alice))'}

  - id: parsing/largest-integer
    about: The largest 64-bit integer is exact.
    rules: []
    origin: written
    operation: parse
    program: '9223372036854775807@Alice'
    expect: {program: '(9223372036854775807@Alice)'}

  - id: parsing/smallest-integer
    about: The smallest 64-bit integer is exact.
    rules: []
    origin: written
    operation: parse
    program: '-9223372036854775808@Alice'
    expect: {program: '(-9223372036854775808@Alice)'}

  - id: parsing/comments
    about: A comment runs to the end of its line.
    rules: []
    origin: written
    operation: parse
    program: |
      // The first line.
      (1@Alice, // 2@Bob)
       3@Alice) // The last line.
    expect: {program: '(1@Alice, 3@Alice)'}

  - id: parsing/spaces-around-at
    about: White space may stand around an at sign and a bracket.
    rules: []
    origin: written
    operation: parse
    program: 'inl [ Int @ Alice ] 1 @ Bob'
    expect: {program: '(inl[Int@Alice] 1@Bob)'}

  - id: parsing/identifier-characters
    about: An identifier may hold primes and underscores and start with a digit.
    rules: []
    origin: written
    operation: parse
    program: |
      fun x': Int@Alice. fun 2nd_x: Int@Alice. (x', 2nd_x)
    expect: {program: '(fun a: Int@Alice. (fun b: Int@Alice. (a, b)))'}

  - id: parsing/keyword-prefix
    about: A word that only starts with a keyword is an identifier.
    rules: []
    origin: written
    operation: parse
    program: 'fun funny: Int@Alice. fun inlet: Int@Alice. funny inlet'
    expect: {program: '(fun a: Int@Alice. (fun b: Int@Alice. (a b)))'}

  - id: parsing/backquoted-keyword
    about: A keyword in backquotes is an identifier.
    rules: []
    origin: written
    operation: parse
    program: 'fun `case`: Int@Alice. `case`'
    expect: {program: '(fun x: Int@Alice. x)'}

  - id: parsing/local-keyword-as-name
    about: The keywords of local programs are identifiers in a choreography.
    rules: []
    origin: written
    operation: parse
    program: 'fun send: Int@Alice. fun bot: Int@Alice. (send, bot)'
    expect: {program: '(fun a: Int@Alice. (fun b: Int@Alice. (a, b)))'}

  - id: parsing/labels
    about: A label may be a keyword or a natural number.
    rules: []
    origin: written
    operation: parse
    program: 'select Alice Bob then select Bob Alice 0 x'
    expect: {program: '(select Alice Bob then (select Bob Alice 0 x))'}

  - id: parsing/other-scripts
    about: An identifier may be in any script.
    rules: []
    origin: written
    operation: parse
    program: 'fun число: Int@甲. число'
    expect: {program: '(fun x: Int@甲. x)'}

  - id: parsing/symbol-binders
    about: The paper's binders stand for Fun, forall and fun.
    rules: []
    origin: written
    operation: parse
    program: 'ΛX::Proc. λx: ∀Y::∗. Y. x'
    expect: {program: '(Fun X::Proc. (fun x: (forall Y::*. Y). x))'}

  - id: parsing/symbol-operators
    about: The paper's operators stand for product and arrow, and a set may follow its arrow.
    rules: []
    origin: written
    operation: parse
    program: 'x [()@Alice × Int@Bob →{Carol} Int@Alice → Int@Alice]'
    expect: {program: 'x [((Unit@Alice * Int@Bob) -{Carol}-> (Int@Alice -{}-> Int@Alice))]'}

  - id: parsing/symbol-kinds
    about: The paper's symbols stand for without, the kind arrow and the empty set.
    rules: []
    origin: written
    operation: parse
    program: 'Fun F::Proc ∖ {Alice} ⇒ ∗ \ ∅. x'
    expect: {program: '(Fun F::((Proc without {Alice}) => (* without {})). x)'}

  - id: parsing/lambda-as-letter
    about: A lambda that starts the name after fun is a letter.
    rules: []
    origin: written
    operation: parse
    program: 'fun λx: Int@Alice. λx'
    expect: {program: '(fun y: Int@Alice. y)'}

  - id: parsing/lambda-alone-after-at
    about: A lambda that is the whole word after @ is a process.
    rules: []
    origin: written
    operation: parse
    program: '(1@λ, 2@Λ)'
    expect: {program: '(1@`λ`, 2@`Λ`)'}

  - id: parsing/unicode-white-space
    about: White space of any script separates tokens.
    rules: []
    origin: written
    operation: parse
    program: 'f　x'
    expect: {program: '(f x)'}
