format: 1
cases:
  - id: equivalence/open-argument-under-inner-binder
    about: A bound variable that is passed under the binder of a substituted function stays the outer variable.
    rules: [EqBeta]
    origin: written
    operation: equivalent
    left: '(fun G::* => * => *. fun Y::*. G Y) (fun S::*. fun T::*. S)'
    right: 'fun Y::*. fun T::*. Y'
    expect: {holds: true}
