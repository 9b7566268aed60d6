format: 1
cases:
  - id: reduction/inferred-set-under-stated-set
    about: A set that was inferred inside a function with a stated set is kept when it is no longer the least.
    rules: [AppAbs]
    origin: written
    readings: [repaired]
    operation: evaluate
    program: '(fun g: forall X::Proc. Int@X with {}. fun n: Int@Alice. g [Alice]) (Fun X::Proc. 1@X)'
    expect: {term: 'fun n: Int@Alice with {all}. (Fun X::Proc. 1@X) [Alice]', messages: []}
