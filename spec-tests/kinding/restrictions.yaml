format: 1
cases:
  - id: kinding/process-without-other
    about: A process is without every other.
    rules: [Krole, Kwithout]
    origin: written
    operation: kind
    type: 'Alice'
    kind: 'Proc without {Bob, Carol}'
    expect: {holds: true}

  - id: kinding/process-without-itself
    about: A process is not without itself.
    rules: [Kwithout, Ksub]
    origin: written
    operation: kind
    type: 'Alice'
    kind: 'Proc without {Bob, Alice}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Ksub.2}

  - id: kinding/empty-restriction
    about: An empty restriction asks for nothing.
    rules: [Kall]
    origin: written
    operation: kind
    type: 'forall X::Proc. Int@X'
    kind: '* without {}'
    expect: {holds: true}

  - id: kinding/nested-restriction-inner
    about: The inner of two restrictions counts.
    rules: [Kwithout, Kint]
    origin: written
    operation: kind
    type: 'Int@Alice'
    kind: '* without {Alice} without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kint.1}

  - id: kinding/restriction-wrong-base
    about: A type that respects a restriction still needs the kind under it.
    rules: [Kwithout, Ksub]
    origin: written
    operation: kind
    type: 'Alice'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.1}
    except:
      printed: {holds: false, premise: Ksub.2}

  - id: kinding/compound-without-other
    about: A compound type is without a process that is in none of its parts.
    rules: [Kwithout, Kfun, Ksum, Kprod]
    origin: written
    operation: kind
    type: 'Int@Alice + Unit@Bob -{Carol}-> Int@Alice * Int@Bob'
    kind: '* without {Dave}'
    expect: {holds: true}

  - id: kinding/unit-breaks-restriction
    about: A unit is not without its location.
    rules: [Kwithout, Kunit]
    origin: written
    operation: kind
    type: 'Unit@Alice'
    kind: '* without {Alice}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kunit.1}

  - id: kinding/left-summand-breaks-restriction
    about: A restriction applies to the left summand.
    rules: [Kwithout, Ksum]
    origin: written
    operation: kind
    type: 'Int@Alice + Int@Bob'
    kind: '* without {Alice}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Ksum.1}

  - id: kinding/right-summand-breaks-restriction
    about: A restriction applies to the right summand.
    rules: [Kwithout, Ksum]
    origin: written
    operation: kind
    type: 'Int@Alice + Int@Bob'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Ksum.2}

  - id: kinding/left-factor-breaks-restriction
    about: A restriction applies to the left factor.
    rules: [Kwithout, Kprod]
    origin: written
    operation: kind
    type: 'Int@Alice * Int@Bob'
    kind: '* without {Alice}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kprod.1}

  - id: kinding/right-factor-breaks-restriction
    about: A restriction applies to the right factor.
    rules: [Kwithout, Kprod]
    origin: written
    operation: kind
    type: 'Int@Alice * Int@Bob'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kprod.2}

  - id: kinding/domain-breaks-restriction
    about: A restriction applies to an arrow's domain.
    rules: [Kwithout, Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -> Int@Bob'
    kind: '* without {Alice}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kfun.1}

  - id: kinding/result-breaks-restriction
    about: A restriction applies to an arrow's result.
    rules: [Kwithout, Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -> Int@Bob'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kfun.2}

  - id: kinding/set-breaks-restriction
    about: A restriction applies to an arrow's set.
    rules: [Kwithout, Kfun]
    origin: written
    operation: kind
    type: 'Int@Alice -{Carol}-> Int@Bob'
    kind: '* without {Carol}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kfun.3}

  - id: kinding/forall-without-other
    about: A forall is without another process in the printed readings alone.
    rules: [Kwithout, Kall]
    origin: written
    operation: kind
    type: 'forall X::Proc. Int@Alice'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: true}

  - id: kinding/forall-variable-may-be-anyone
    about: A forall that uses an unrestricted variable is without nobody.
    rules: [Kwithout, Kall]
    origin: written
    operation: kind
    type: 'forall X::Proc. Int@X'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: false, premise: Kall.1}

  - id: kinding/restricted-forall-without-member
    about: A restricted binder keeps its forall from a process in the printed readings alone.
    rules: [Kwithout, Kall]
    origin: written
    operation: kind
    type: 'forall X::Proc without {Bob}. Int@X'
    kind: '* without {Bob}'
    expect: {holds: false, premise: Kwithout.2}
    except:
      printed: {holds: true}

  - id: kinding/dropped-argument-is-no-atom
    about: A name that normalising drops does not break a restriction.
    rules: [Kwithout, Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc. Int@Alice) Bob'
    kind: '* without {Bob}'
    expect: {holds: true}

  - id: kinding/application-without-other
    about: An applied transformer is without other names in the repaired reading alone.
    rules: [Kwithout, Kapp]
    origin: written
    operation: kind
    type: '(fun X::Proc. Int@X) Alice'
    kind: '* without {Bob}'
    expect: {holds: true}
    except:
      printed: {holds: false, premise: Kapp.1}

  - id: kinding/variable-restriction-shrinks
    about: A variable has every smaller restriction.
    rules: [Kvar, Ksub]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Alice, Bob}. X'
    kind: 'Proc without {Alice, Bob} => Proc without {Bob}'
    expect: {holds: true}

  - id: kinding/variable-restriction-other-name
    about: A variable is not without a name outside its restriction.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun X::Proc without {Alice}. X'
    kind: 'Proc without {Alice} => Proc without {Bob}'
    expect: {holds: false, premise: Kabs.1}

  - id: kinding/binder-named-as-member
    about: A binder does not capture the process in the restriction asked of its body.
    rules: [Kabs]
    origin: written
    operation: kind
    type: 'fun Alice::Proc without {Alice}. Int@Alice'
    kind: 'Proc without {Alice} => * without {Alice}'
    expect: {holds: true}
