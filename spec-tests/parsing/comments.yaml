format: 1
cases:
  - id: parsing/comment-in-lambda
    about: A comment may stand between the name after λ and its colon.
    rules: []
    origin: written
    operation: parse
    program: |
      λx // one
      : Int@A // two
      . x
    expect: {program: 'fun x: Int@A. x'}

  - id: parsing/comment-in-big-lambda
    about: A comment may stand between the name after Λ and its kind.
    rules: []
    origin: written
    operation: parse
    program: |
      ΛX // one
      :: // two
      Proc // three
      . 1@X
    expect: {program: 'Fun X::Proc. 1@X'}

  - id: parsing/comment-in-every-gap
    about: A comment may stand in every gap of a type and a communication.
    rules: []
    origin: written
    operation: parse
    program: |
      com // .:(
      [ // .:(
      fun // .:(
      X // .:(
      :: // .:(
      Proc // .:(
      without // .:(
      { // .:(
      A // .:(
      , // .:(
      B // .:(
      } // .:(
      . // .:(
      Int // .:(
      @ // .:(
      X // .:(
      ] // .:(
      A // .:(
      B // .:(
      1 // .:(
      @ // .:(
      A
    expect: {program: 'com[fun X::Proc without {A, B}. Int@X] A B 1@A'}

  - id: parsing/comment-in-unit
    about: A comment may stand between the parentheses of the unit.
    rules: []
    origin: written
    operation: parse
    program: |
      ( // one
      ) // two
      @A
    expect: {program: '()@A'}
