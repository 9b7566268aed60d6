format: 1
cases:
  - id: kinding/process
    about: A process name has kind Proc.
    rules: [Krole]
    origin: written
    operation: kind
    type: 'Alice'
    kind: 'Proc'
    expect: {holds: true}

  - id: kinding/process-is-not-data
    about: A process name is not a data type.
    rules: [Ksub]
    origin: written
    operation: kind
    type: 'Alice'
    kind: '*'
    expect: {holds: false, premise: Ksub.2}

  - id: kinding/int
    about: An integer at a process is data.
    rules: [Kint]
    origin: written
    operation: kind
    type: 'Int@Alice'
    kind: '*'
    expect: {holds: true}

  - id: kinding/unit
    about: A unit at a process is data.
    rules: [Kunit]
    origin: written
    operation: kind
    type: 'Unit@Alice'
    kind: '*'
    expect: {holds: true}

  - id: kinding/int-is-not-a-process
    about: A located type is not a process.
    rules: [Ksub]
    origin: written
    operation: kind
    type: 'Int@Alice'
    kind: 'Proc'
    expect: {holds: false, premise: Ksub.2}

  - id: kinding/int-at-data
    about: An integer cannot be located at a data type.
    rules: [Kint]
    origin: written
    operation: kind
    type: 'Int@(Int@Alice)'
    kind: '*'
    expect: {holds: false, premise: Kint.1}

  - id: kinding/unit-at-data
    about: A unit cannot be located at a data type.
    rules: [Kunit]
    origin: written
    operation: kind
    type: 'Unit@(Unit@Alice)'
    kind: '*'
    expect: {holds: false, premise: Kunit.1}

  - id: kinding/sum
    about: A sum of data types is data.
    rules: [Ksum]
    origin: written
    operation: kind
    type: 'Int@Alice + Unit@Bob'
    kind: '*'
    expect: {holds: true}

  - id: kinding/sum-left-process
    about: The left summand has to be data.
    rules: [Ksum]
    origin: written
    operation: kind
    type: 'Alice + Int@Bob'
    kind: '*'
    expect: {holds: false, premise: Ksum.1}

  - id: kinding/sum-right-process
    about: The right summand has to be data.
    rules: [Ksum]
    origin: written
    operation: kind
    type: 'Int@Alice + Bob'
    kind: '*'
    expect: {holds: false, premise: Ksum.2}

  - id: kinding/product
    about: A product of data types is data.
    rules: [Kprod]
    origin: written
    operation: kind
    type: 'Int@Alice * Unit@Bob'
    kind: '*'
    expect: {holds: true}

  - id: kinding/product-left-process
    about: The left factor has to be data.
    rules: [Kprod]
    origin: written
    operation: kind
    type: 'Alice * Int@Bob'
    kind: '*'
    expect: {holds: false, premise: Kprod.1}

  - id: kinding/product-right-function
    about: The right factor cannot be a type function.
    rules: [Kprod]
    origin: written
    operation: kind
    type: 'Int@Alice * (fun X::Proc. Int@X)'
    kind: '*'
    expect: {holds: false, premise: Kprod.2}

  - id: kinding/arrow
    about: An arrow between data types with a set of processes is data.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -{Carol}-> Int@Bob'
    kind: '*'
    expect: {holds: true}

  - id: kinding/arrow-domain-process
    about: The domain of an arrow has to be data.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'Alice -> Int@Bob'
    kind: '*'
    expect: {holds: false, premise: Kfun.1}

  - id: kinding/arrow-result-process
    about: The result of an arrow has to be data.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -> Bob'
    kind: '*'
    expect: {holds: false, premise: Kfun.2}

  - id: kinding/arrow-member-ill-kinded
    about: A member of an arrow's set has to have a kind.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -{Bob Carol}-> Int@Alice'
    kind: '*'
    expect: {holds: false, premise: Kfun.3}

  - id: kinding/arrow-member-data
    about: A data type is a member of a set in the repaired reading alone.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -{Int@Bob}-> Int@Alice'
    kind: '*'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: Kfun.3}

  - id: kinding/arrow-member-all
    about: An arrow's set may have all in the repaired reading alone.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -{all}-> Int@Alice'
    kind: '*'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: Kfun.3}

  - id: kinding/arrow-member-higher-kind
    about: A variable of higher kind is a member of a set in the repaired reading alone.
    rules: [Kfun]
    origin: written
    operation: kind
    type: 'forall F::Proc => *. Int@Alice -{F}-> Int@Alice'
    kind: '*'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: Kfun.3}

  - id: kinding/forall-process
    about: A bound process variable can be a location.
    rules: [Kall, Kvar]
    origin: written
    operation: kind
    type: 'forall X::Proc. Int@X'
    kind: '*'
    expect: {holds: true}

  - id: kinding/forall-data
    about: A bound data variable is data.
    rules: [Kall, Kvar]
    origin: written
    operation: kind
    type: 'forall T::*. T -> T'
    kind: '*'
    expect: {holds: true}

  - id: kinding/forall-body-process
    about: The body of a forall has to be data.
    rules: [Kall]
    origin: written
    operation: kind
    type: 'forall X::Proc. X'
    kind: '*'
    expect: {holds: false, premise: Kall.1}

  - id: kinding/forall-data-as-location
    about: A data variable cannot be a location.
    rules: [Kint]
    origin: written
    operation: kind
    type: 'forall T::*. Int@T'
    kind: '*'
    expect: {holds: false, premise: Kint.1}

  - id: kinding/forall-ill-formed-kind
    about: The kind on a forall has to be well formed.
    rules: [Kall, Kset]
    origin: written
    operation: kind
    type: 'forall X::Proc without {Alice Bob}. Int@X'
    kind: '*'
    expect: {holds: false, premise: Kall.2}

  - id: kinding/forall-is-not-a-function
    about: A forall does not have an arrow kind.
    rules: [Ksub]
    origin: written
    operation: kind
    type: 'forall X::Proc. Int@X'
    kind: 'Proc => *'
    expect: {holds: false, premise: Ksub.2}

  - id: kinding/inner-binder-decides
    about: A shadowed variable has the kind of its inner binder.
    rules: [Kvar]
    origin: written
    operation: kind
    type: 'forall X::*. forall X::Proc. Int@X'
    kind: '*'
    expect: {holds: true}

  - id: kinding/outer-binder-hidden
    about: A shadowed variable does not have the kind of its outer binder.
    rules: [Kint]
    origin: written
    operation: kind
    type: 'forall X::Proc. forall X::*. Int@X'
    kind: '*'
    expect: {holds: false, premise: Kint.1}

  - id: kinding/binder-hides-process
    about: A data variable hides the process of its name in its own scope alone.
    rules: [Kvar, Krole]
    origin: written
    operation: kind
    type: '(forall Alice::*. Alice) * Int@Alice'
    kind: '*'
    expect: {holds: true}

  - id: kinding/ill-formed-kind
    about: No type has an ill-formed kind.
    rules: [Kset]
    origin: written
    operation: kind
    type: 'Int@Alice'
    kind: '* without {Bob Carol}'
    expect: {holds: false, premise: Kset.1}

  - id: kinding/ill-formed-inside-domain
    about: A restriction inside the domain of a binder's kind is checked.
    rules: [Kset]
    origin: written
    operation: kind
    type: 'forall F::Proc without {Alice Bob} => *. Int@Alice'
    kind: '*'
    expect: {holds: false, premise: Kset.1}

  - id: kinding/ill-formed-inside-result
    about: A restriction inside the result of a binder's kind is checked.
    rules: [Kset]
    origin: written
    operation: kind
    type: 'forall F::Proc => * without {Alice Bob}. Int@Alice'
    kind: '*'
    expect: {holds: false, premise: Kset.1}
