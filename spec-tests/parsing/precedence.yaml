format: 1
cases:
  - id: parsing/arrow-associates-right
    about: Arrows associate to the right.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice -> Int@Bob -> Int@Carol]'
    expect: {program: 'x [(Int@Alice -{}-> (Int@Bob -{}-> Int@Carol))]'}

  - id: parsing/sum-associates-right
    about: Sums associate to the right.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice + Int@Bob + Int@Carol]'
    expect: {program: 'x [(Int@Alice + (Int@Bob + Int@Carol))]'}

  - id: parsing/product-associates-right
    about: Products associate to the right.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice * Int@Bob * Int@Carol]'
    expect: {program: 'x [(Int@Alice * (Int@Bob * Int@Carol))]'}

  - id: parsing/product-inside-sum
    about: A product binds tighter than a sum on either side of it.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice * Int@Bob + Int@Carol * Int@Dave]'
    expect: {program: 'x [((Int@Alice * Int@Bob) + (Int@Carol * Int@Dave))]'}

  - id: parsing/sum-inside-arrow
    about: A sum binds tighter than an arrow with a set.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice + Int@Bob -{Carol}-> Int@Alice + Int@Dave]'
    expect: {program: 'x [((Int@Alice + Int@Bob) -{Carol}-> (Int@Alice + Int@Dave))]'}

  - id: parsing/type-application-associates-left
    about: Type application associates left and binds tighter than a product.
    rules: []
    origin: written
    operation: parse
    program: 'Fun F::Proc => Proc => *. x [F Alice Bob * F Bob Alice]'
    expect: {program: 'Fun F::(Proc => (Proc => *)). (x [(((F Alice) Bob) * ((F Bob) Alice))])'}

  - id: parsing/location-is-one-name
    about: A location without parentheses is one name.
    rules: []
    origin: written
    operation: parse
    program: 'Fun F::Proc => *. x [Int@F Alice]'
    expect: {program: 'Fun F::(Proc => *). (x [((Int@F) Alice)])'}

  - id: parsing/forall-reaches-right
    about: The body of a forall reaches past an arrow.
    rules: []
    origin: written
    operation: parse
    program: 'x [forall X::Proc. Int@X -> Int@Alice]'
    expect: {program: 'x [(forall X::Proc. (Int@X -{}-> Int@Alice))]'}

  - id: parsing/binder-as-last-operand
    about: A binder that ends a product takes the rest of the type.
    rules: []
    origin: written
    operation: parse
    program: 'x [Int@Alice * forall X::Proc. Int@X + Int@Bob]'
    expect: {program: 'x [(Int@Alice * (forall X::Proc. (Int@X + Int@Bob)))]'}

  - id: parsing/without-inside-kind-arrow
    about: A restriction binds tighter than a kind arrow.
    rules: []
    origin: written
    operation: parse
    program: 'Fun F::Proc without {Alice} => * without {Bob}. x'
    expect: {program: 'Fun F::((Proc without {Alice}) => (* without {Bob})). x'}

  - id: parsing/without-repeats
    about: Two restrictions in a row nest and stay as written.
    rules: []
    origin: written
    operation: parse
    program: 'Fun X::Proc without {Alice} without {Bob}. x'
    expect: {program: 'Fun X::((Proc without {Alice}) without {Bob}). x'}

  - id: parsing/application-associates-left
    about: Term and type arguments are taken from left to right.
    rules: []
    origin: written
    operation: parse
    program: 'f x [Alice] y'
    expect: {program: '(((f x) [Alice]) y)'}

  - id: parsing/fst-takes-one-atom
    about: A projection takes one atom and the rest are arguments.
    rules: []
    origin: written
    operation: parse
    program: '(fst p x, snd p [Alice])'
    expect: {program: '(((fst p) x), ((snd p) [Alice]))'}

  - id: parsing/injection-takes-one-atom
    about: An injection takes one atom.
    rules: []
    origin: written
    operation: parse
    program: 'inl[Int@Alice] f x'
    expect: {program: '((inl[Int@Alice] f) x)'}

  - id: parsing/com-is-an-atom
    about: A com with its two ends is an atom and so can be an argument.
    rules: []
    origin: written
    operation: parse
    program: 'f com[fun X::Proc. Int@X] Alice Bob 1@Alice'
    expect: {program: '((f (com[(fun X::Proc. Int@X)] Alice Bob)) 1@Alice)'}

  - id: parsing/fun-reaches-right
    about: The body of a function takes every argument that follows.
    rules: []
    origin: written
    operation: parse
    program: 'fun x: Int@Alice. f x y'
    expect: {program: '(fun x: Int@Alice. ((f x) y))'}

  - id: parsing/select-reaches-right
    about: The body of a selection takes every argument that follows.
    rules: []
    origin: written
    operation: parse
    program: 'select Alice Bob Go f x'
    expect: {program: '(select Alice Bob Go (f x))'}

  - id: parsing/last-branch-reaches-right
    about: An argument after a case belongs to its last branch.
    rules: []
    origin: written
    operation: parse
    program: 'case s of inl x => f x | inr y => g y'
    expect: {program: '(case s of inl x => (f x) | inr y => (g y))'}

  - id: parsing/case-in-first-branch
    about: An inner case in the first branch takes the nearest bar.
    rules: []
    origin: written
    operation: parse
    program: 'case s of inl x => case x of inl a => a | inr b => b | inr y => y'
    expect: {program: '(case s of inl x => (case x of inl a => a | inr b => b) | inr y => y)'}

  - id: parsing/parameter-type-is-a-forall
    about: The dot of a forall in a parameter's type does not end the parameter.
    rules: []
    origin: written
    operation: parse
    program: 'fun f: forall X::Proc. Int@X with {Bob}. f'
    expect: {program: '(fun f: (forall X::Proc. Int@X) with {Bob}. f)'}
