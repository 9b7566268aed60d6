format: 1
cases:
  - id: typing/unit
    about: A unit has the unit type at its process.
    rules: [Tunit]
    origin: written
    operation: type
    program: '()@Alice'
    expect: {type: 'Unit@Alice'}

  - id: typing/int
    about: A number has the integer type at its process.
    rules: [Tint]
    origin: written
    operation: type
    program: '-7@Alice'
    expect: {type: 'Int@Alice'}

  - id: typing/unit-undeclared-process
    about: A unit cannot be at an undeclared process.
    rules: [Tunit, Krole]
    origin: written
    operation: type
    program: 'processes Alice; ()@Bob'
    expect: {error: kind, premise: Tunit.1}

  - id: typing/int-undeclared-process
    about: A number cannot be at an undeclared process.
    rules: [Tint, Krole]
    origin: written
    operation: type
    program: 'processes Alice; 1@Bob'
    expect: {error: kind, premise: Krole.1}

  - id: typing/int-at-data-variable
    about: A number cannot be at a data variable.
    rules: [Tint]
    origin: written
    operation: type
    program: 'Fun T::*. 1@T'
    expect: {error: kind, premise: Tint.1}

  - id: typing/unit-at-data-variable
    about: A unit cannot be at a data variable.
    rules: [Tunit]
    origin: written
    operation: type
    program: 'Fun T::*. ()@T'
    expect: {error: kind, premise: Tunit.1}

  - id: typing/pair
    about: A pair may span two processes.
    rules: [Tpair]
    origin: written
    operation: type
    program: '(1@Alice, ()@Bob)'
    expect: {type: 'Int@Alice * Unit@Bob'}

  - id: typing/pair-left-ill-typed
    about: The first component has to have a type.
    rules: [Tpair]
    origin: written
    operation: type
    program: '(x, 1@Alice)'
    expect: {error: type, premise: Tpair.1}

  - id: typing/pair-right-ill-typed
    about: The second component has to have a type.
    rules: [Tpair]
    origin: written
    operation: type
    program: '(1@Alice, x)'
    expect: {error: type, premise: Tpair.2}

  - id: typing/fst
    about: The first projection has the left factor's type.
    rules: [Tproj1]
    origin: written
    operation: type
    program: 'fst (1@Alice, ()@Bob)'
    expect: {type: 'Int@Alice'}

  - id: typing/snd
    about: The second projection has the right factor's type.
    rules: [Tproj2]
    origin: written
    operation: type
    program: 'snd (1@Alice, ()@Bob)'
    expect: {type: 'Unit@Bob'}

  - id: typing/fst-of-sum
    about: The first projection needs a product.
    rules: [Tproj1]
    origin: written
    operation: type
    program: 'fst true@Alice'
    expect: {error: type, premise: Tproj1.1}

  - id: typing/snd-of-number
    about: The second projection needs a product.
    rules: [Tproj2]
    origin: written
    operation: type
    program: 'snd 1@Alice'
    expect: {error: type, premise: Tproj2.1}

  - id: typing/inl
    about: The annotation of inl is the right summand.
    rules: [Tinl]
    origin: written
    operation: type
    program: 'inl[Unit@Bob] 1@Alice'
    expect: {type: 'Int@Alice + Unit@Bob'}

  - id: typing/inr
    about: The annotation of inr is the left summand.
    rules: [Tinr]
    origin: written
    operation: type
    program: 'inr[Unit@Bob] 1@Alice'
    expect: {type: 'Unit@Bob + Int@Alice'}

  - id: typing/inl-body-ill-typed
    about: The body of inl has to have a type.
    rules: [Tinl]
    origin: written
    operation: type
    program: 'inl[Int@Alice] x'
    expect: {error: type, premise: Tinl.1}

  - id: typing/inr-body-ill-typed
    about: The body of inr has to have a type.
    rules: [Tinr]
    origin: written
    operation: type
    program: 'inr[Int@Alice] x'
    expect: {error: type, premise: Tinr.1}

  - id: typing/inl-annotation-process
    about: The annotation of inl has to be data.
    rules: [Tinl]
    origin: written
    operation: type
    program: 'inl[Bob] 1@Alice'
    expect: {error: kind, premise: Tinl.2}

  - id: typing/inr-annotation-function
    about: The annotation of inr has to be data.
    rules: [Tinr]
    origin: written
    operation: type
    program: 'inr[fun X::Proc. Int@X] 1@Alice'
    expect: {error: kind, premise: Tinr.2}

  - id: typing/case
    about: Each variable of a case has the type of its own summand.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'case inl[Unit@Bob] 1@Alice of inl x => (x, ()@Bob) | inr y => (2@Alice, y)'
    expect: {type: 'Int@Alice * Unit@Bob'}

  - id: typing/case-on-product
    about: A case needs a sum.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'case (1@Alice, 2@Alice) of inl x => 3@Alice | inr y => 4@Alice'
    expect: {error: type, premise: Tcase.1}

  - id: typing/case-unused-left-branch
    about: A left branch that never runs has to have a type.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'if false@Alice then fst 1@Alice else 2@Alice'
    expect: {error: type, premise: Tcase.2}

  - id: typing/case-unused-right-branch
    about: A right branch that never runs has to have a type.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'if true@Alice then 1@Alice else fst 2@Alice'
    expect: {error: type, premise: Tcase.3}

  - id: typing/case-branches-differ
    about: Both branches have to be at the same process.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'if true@Alice then 1@Alice else 1@Bob'
    expect: {error: type, premise: Tcase.3}

  - id: typing/case-branch-sets-differ
    about: Two branches whose arrows differ in their sets have no common type.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'if true@Alice then (fun x: Int@Alice with {Bob}. x) else (fun x: Int@Alice. x)'
    expect: {error: type, premise: Tcase.3}

  - id: typing/case-branches-renamed
    about: The types of two branches are compared up to renaming.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'if true@Alice then (Fun X::Proc. 1@X) else (Fun Y::Proc. 2@Y)'
    expect: {type: 'forall Z::Proc. Int@Z'}

  - id: typing/case-left-variable-in-right
    about: The left variable is not bound in the right branch.
    rules: [Tcase, Tvar]
    origin: written
    operation: type
    program: 'case true@Alice of inl x => x | inr y => x'
    expect: {error: type, premise: Tvar.1}

  - id: typing/case-right-variable-in-left
    about: The right variable is not bound in the left branch.
    rules: [Tcase, Tvar]
    origin: written
    operation: type
    program: 'case true@Alice of inl x => y | inr y => y'
    expect: {error: type, premise: Tcase.2}

  - id: typing/case-variable-shadows
    about: A branch variable hides an outer one in its own branch alone.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. case inl[Int@Alice] ()@Alice of inl x => (x, 1@Alice) | inr y => (()@Alice, x)'
    expect: {type: 'Int@Alice -> Unit@Alice * Int@Alice'}

  - id: typing/case-needs-no-selection
    about: Typing does not ask that another process learn the branch.
    rules: [Tcase]
    origin: written
    operation: type
    program: 'if true@Alice then 1@Bob else 2@Bob'
    expect: {type: 'Int@Bob'}
