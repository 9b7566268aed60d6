format: 1
cases:
  - id: kinding/transformer
    about: A function from a process to data has an arrow kind.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@X'
    kind: 'Proc => *'
    expect: {holds: true}

  - id: kinding/function-is-not-data
    about: A type function is not data.
    rules: [Ksub]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@X'
    kind: '*'
    expect: {holds: false, premise: Ksub.2}

  - id: kinding/function-wrong-result
    about: The body of a type function has to have the result kind.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun X::Proc. X'
    kind: 'Proc => *'
    expect: {holds: false, premise: Kabs.1}

  - id: kinding/function-wrong-domain
    about: The binder of a type function has to fit the domain.
    rules: [Ksub, SKArr]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@Alice'
    kind: '* => *'
    expect: {holds: false, premise: SKArr.1}

  - id: kinding/function-ill-formed-kind
    about: The kind on a type function has to be well formed.
    rules: [Kabs, Kset]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Alice Bob}. Int@X'
    kind: 'Proc => *'
    expect: {holds: false, premise: Kabs.2}

  - id: kinding/function-returns-process
    about: A type function may return a process.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun X::Proc. fun Y::Proc. X'
    kind: 'Proc => Proc => Proc'
    expect: {holds: true}

  - id: kinding/application
    about: An application has the result kind of its function.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc. Int@X) Alice'
    kind: '*'
    expect: {holds: true}

  - id: kinding/application-as-location
    about: An application that gives a process can be a location.
    rules: [Kapp, Kint]
    origin: written
    operation: kind
    type: 'Int@((fun X::Proc. X) Alice)'
    kind: '*'
    expect: {holds: true}

  - id: kinding/partial-application
    about: A partial application has an arrow kind.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun T::*. fun X::Proc. T * Int@X) Int@Alice'
    kind: 'Proc => *'
    expect: {holds: true}

  - id: kinding/apply-data
    about: A data type cannot be applied.
    rules: [Kapp]
    origin: written
    operation: kind
    type: 'Int@Alice Bob'
    kind: '*'
    expect: {holds: false, premise: Kapp.1}

  - id: kinding/application-wrong-result
    about: An application has no kind that its function does not return.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc. X) Alice'
    kind: '*'
    expect: {holds: false, premise: Kapp.1}

  - id: kinding/application-wrong-argument
    about: The argument has to have the function's domain.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun T::*. T) Alice'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}

  - id: kinding/unused-argument-is-kinded
    about: An argument is kinded even if normalising would drop it.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun T::*. Int@Alice) (Int@Alice + Bob)'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}

  - id: kinding/self-application
    about: A type that would normalise for ever has no kind.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun F::* => *. F F) (fun T::*. T)'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}

  - id: kinding/second-order
    about: A type function may take a type function.
    rules: [Kabs, Kapp]
    origin: written
    operation: kind
    type: 'fun F::Proc => *. F Alice * F Bob'
    kind: '(Proc => *) => *'
    expect: {holds: true}

  - id: kinding/third-order
    about: A type function may take a function of functions.
    rules: [Kabs, Kapp]
    origin: written
    operation: kind
    type: 'fun H::(Proc => *) => *. H (fun X::Proc. Int@X)'
    kind: '((Proc => *) => *) => *'
    expect: {holds: true}

  - id: kinding/third-order-wrong-argument
    about: The argument of a third-order variable has to have the right result.
    rules: [Kapp]
    origin: written
    operation: kind
    type: 'fun H::(Proc => *) => *. H (fun X::Proc. X)'
    kind: '((Proc => *) => *) => *'
    expect: {holds: false, premise: Kapp.2}

  - id: kinding/narrow-domain
    about: A function can be given a smaller domain, except in the preprint.
    rules: [Ksub, SKArr]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@X'
    kind: 'Proc without {Bob} => *'
    expect: {holds: true}
    except:
      preprint: {holds: false, premise: SKArr.1}

  - id: kinding/widen-domain
    about: Both texts let a function forget the restriction on its domain.
    rules: [Ksub, Karr]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Bob}. Int@X'
    kind: 'Proc => *'
    expect: {holds: false, premise: SKArr.1}
    except:
      printed: {holds: true}

  - id: kinding/widen-domain-body-uses-name
    about: The journal cannot widen a domain by a name that the body uses.
    rules: [Ksub, Karr]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Bob}. Int@X * Int@Bob'
    kind: 'Proc => *'
    expect: {holds: false, premise: SKArr.1}
    except:
      preprint: {holds: true}
      journal: {holds: false, premise: Karr.1}

  - id: kinding/argument-respects-domain
    about: An argument outside the domain's restriction is accepted.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc without {Bob}. Int@X) Alice'
    kind: '*'
    expect: {holds: true}

  - id: kinding/argument-breaks-domain
    about: Both texts accept an excluded argument by widening the domain.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc without {Bob}. Int@X) Bob'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}
    except:
      printed: {holds: true}

  - id: kinding/argument-breaks-domain-body-uses-name
    about: The preprint alone accepts an excluded argument that the body also names.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc without {Bob}. Int@X * Int@Bob) Bob'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}
    except:
      preprint: {holds: true}
      journal: {holds: false, premise: Kapp.2}

  - id: kinding/argument-breaks-part-of-domain
    about: Only the broken member is dropped from a domain, so the body may name the others.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc without {Bob, Carol}. Int@X * Int@Carol) Bob'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}
    except:
      printed: {holds: true}

  - id: kinding/argument-breaks-variable-domain
    about: The preprint alone applies a variable to an excluded argument.
    rules: [Kapp]
    origin: written
    operation: kind
    type: 'forall F::Proc without {Bob} => *. F Bob'
    kind: '*'
    expect: {holds: false, premise: Kapp.2}
    except:
      preprint: {holds: true}

  - id: kinding/restricted-result
    about: A function with a restricted domain can promise a restricted result.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Bob}. Int@X'
    kind: 'Proc without {Bob} => * without {Bob}'
    expect: {holds: true}

  - id: kinding/restricted-result-free-domain
    about: A function with a free domain cannot promise a restricted result.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@X'
    kind: 'Proc => * without {Bob}'
    expect: {holds: false, premise: Kabs.1}

  - id: kinding/restricted-function
    about: A plain transformer has a restricted kind in the repaired reading alone.
    rules: [Kwithout, Karr]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@X'
    kind: '(Proc => *) without {Bob}'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: Karr.1}

  - id: kinding/restricted-function-by-karr
    about: Both texts move a restriction from the two sides of an arrow kind to its outside.
    rules: [Karr]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Bob}. Int@X'
    kind: '(Proc => *) without {Bob}'
    expect: {holds: true}
    except:
      repaired: {holds: false, premise: Kwithout.1}

  - id: kinding/restricted-function-names-member
    about: A function whose body names a process is not without it.
    rules: [Kwithout, Karr]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@Bob'
    kind: '(Proc => *) without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Karr.1}

  - id: kinding/restricted-constant-function
    about: A constant function is without other names, but the preprint cannot narrow its domain.
    rules: [Kwithout, Karr]
    origin: written
    operation: kind
    type: 'fun X::Proc. Int@Alice'
    kind: '(Proc => *) without {Bob}'
    expect: {holds: true}
    except:
      preprint: {holds: false, premise: Karr.1}

  - id: kinding/apply-restricted-head
    about: The outer restriction of a function's kind does not stop it from being applied.
    rules: [Kapp]
    origin: written
    operation: kind
    type: 'forall F::(Proc => *) without {Alice}. F Alice'
    kind: '*'
    expect: {holds: true}

  - id: kinding/dependent-domain
    about: A later domain may exclude an earlier variable.
    rules: [Kabs, Kvar]
    origin: written
    operation: kind
    type: 'forall X::Proc. forall Y::Proc without {X}. (fun Z::Proc without {X}. Int@Z * Int@X) Y'
    kind: '*'
    expect: {holds: true}

  - id: kinding/too-many-arguments
    about: A function cannot take more arguments than its kind has.
    rules: [Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc. Int@X) Alice Bob'
    kind: '*'
    expect: {holds: false, premise: Kapp.1}
