format: 1
cases:
  - id: typing/least-set-literal
    about: A process that only the body names is in the least set.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (1@Bob, x)'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/least-set-omits-sides
    about: The least set leaves out the processes of the two sides.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. com[fun Z::Proc. Int@Z] Carol Bob (com[fun Z::Proc. Int@Z] Alice Carol x)'
    expect: {type: 'Int@Alice -{Carol}-> Int@Bob'}

  - id: typing/least-set-selection
    about: Both ends of a selection are needed.
    rules: [Tabs, Tsel]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. select Bob Carol Go x'
    expect: {type: 'Int@Alice -{Bob, Carol}-> Int@Alice'}

  - id: typing/least-set-injection
    about: The annotation of an injection is needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (inl[Int@Bob] x, inr[Int@Carol] x)'
    expect: {type: 'Int@Alice -{Bob}-> Int@Carol + Int@Alice'}

  - id: typing/least-set-inner-parameter
    about: The parameter type of an inner function is needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (fun y: Int@Bob. y, x)'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/least-set-inner-with
    about: The stated set of an inner function is needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. (fun y: Int@Alice with {Bob}. y) x'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/least-set-type-argument
    about: A type argument is needed even if it is not used.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. (Fun X::Proc. x) [Bob]'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/least-set-transformer
    about: A process in a transformer is needed.
    rules: [Tabs, Tcom]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (com[fun Z::Proc. Int@Z * Int@Carol] Alice Bob, x)'
    expect: {type: 'Int@Alice -{Bob, Carol}-> Int@Alice'}

  - id: typing/least-set-process-variable
    about: A process variable is needed as a name is.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun X::Proc. fun x: Int@Alice. snd (1@X, x)'
    expect: {type: 'forall X::Proc. Int@Alice -{X}-> Int@Alice'}

  - id: typing/least-set-data-variable
    about: A data variable is needed in the repaired reading alone.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun T::*. fun x: Int@Alice. snd (fun y: T. y, x)'
    expect: {type: 'forall T::*. Int@Alice -{T}-> Int@Alice'}
    except:
      printed: {type: 'forall T::*. Int@Alice -> Int@Alice'}

  - id: typing/least-set-bound-inside
    about: A variable that the body itself binds is not needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (Fun Bob::Proc. 1@Bob, x)'
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/least-set-ignores-kinds
    about: The restriction on a type abstraction in the body is not needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (Fun X::Proc without {Bob}. 1@X, x)'
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/least-set-ignores-restrictions
    about: A restriction inside a type in the body is not needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (inl[forall X::Proc without {Bob}. Int@X] x, x)'
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/least-set-dropped-argument
    about: A name that normalising drops is needed in the printed readings alone.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd (inl[(fun X::Proc. Int@Alice) Bob] x, x)'
    expect: {type: 'Int@Alice -> Int@Alice'}
    except:
      printed: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/least-set-result-set
    about: A process in the set of the result is covered already.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. fun y: Int@Alice. snd (1@Bob, y)'
    expect: {type: 'Int@Alice -> Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/with-exact
    about: A stated set may be the least one.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice with {Bob}. snd (1@Bob, x)'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/with-larger
    about: A stated set may be larger than needed and is kept.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice with {Bob, Carol}. snd (1@Bob, x)'
    expect: {type: 'Int@Alice -{Bob, Carol}-> Int@Alice'}

  - id: typing/with-empty-too-small
    about: An empty stated set is not inferred. As printed, Teq and a redex let any set do (T2).
    rules: [Tabs]
    origin: written
    source: the results under `except` are generated
    operation: type
    program: 'fun x: Int@Alice with {}. snd (1@Bob, x)'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/with-misses-one
    about: A stated set has to cover every need.
    rules: [Tabs]
    origin: written
    source: the results under `except` are generated
    operation: type
    program: 'fun x: Int@Alice with {Bob}. select Bob Carol Go x'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/with-misses-variable
    about: A stated set has to cover a process variable.
    rules: [Tabs]
    origin: written
    source: the results under `except` are generated
    operation: type
    program: 'Fun X::Proc. fun x: Int@Alice with {Bob}. snd (1@X, x)'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'forall X::Proc. Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/with-undeclared-process
    about: A member of a stated set has to be declared.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'processes Alice; fun x: Int@Alice with {Bob}. x'
    expect: {error: kind, premise: Tabs.2}

  - id: typing/with-data-member
    about: A data type in a stated set covers its atoms.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice with {Int@Bob * Int@Carol}. select Bob Carol Go x'
    expect: {type: 'Int@Alice -{Bob, Carol}-> Int@Alice'}
    except:
      printed: {error: kind, premise: Tabs.2}

  - id: typing/with-all
    about: A set with all covers everything.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice with {all}. select Bob Carol Go x'
    expect: {type: 'Int@Alice -{all}-> Int@Alice'}
    except:
      printed: {error: kind, premise: Tabs.2}

  - id: typing/forall-covers-names
    about: A forall on one side covers every process name.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: forall X::Proc. Int@X with {}. snd (1@Bob, 2@Alice)'
    expect: {type: '(forall X::Proc. Int@X) -> Int@Alice'}

  - id: typing/restricted-forall-covers-others
    about: A restricted forall covers the names outside its restriction.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: forall X::Proc without {Carol}. Int@X with {}. snd (1@Bob, 2@Alice)'
    expect: {type: '(forall X::Proc without {Carol}. Int@X) -> Int@Alice'}

  - id: typing/restricted-forall-and-its-member
    about: A restricted forall covers the name that it excludes.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: forall X::Proc without {Bob}. Int@X with {}. snd (1@Bob, 2@Alice)'
    expect: {type: '(forall X::Proc without {Bob}. Int@X) -> Int@Alice'}

  - id: typing/restricted-forall-least-set
    about: In the printed readings the least set has a name that a forall excludes.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. Fun X::Proc without {Bob}. snd (1@Bob, x)'
    expect: {type: 'Int@Alice -> forall X::Proc without {Bob}. Int@Alice'}
    except:
      printed: {type: 'Int@Alice -{Bob}-> forall X::Proc without {Bob}. Int@Alice'}

  - id: typing/forall-and-process-variable
    about: A forall covers a process variable.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun Y::Proc. fun x: forall T::*. T with {}. snd (1@Y, 2@Alice)'
    expect: {type: 'forall Y::Proc. (forall T::*. T) -> Int@Alice'}

  - id: typing/captured-variable
    about: A captured variable adds its atoms in the repaired reading alone.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Int@Alice. snd (y, x)'
    expect: {type: 'Int@Bob -> Int@Alice -{Bob}-> Int@Alice'}
    except:
      printed: {type: 'Int@Bob -> Int@Alice -> Int@Alice'}

  - id: typing/captured-variable-not-covered
    about: A stated set has to cover a captured variable in the repaired reading alone.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Int@Alice with {}. snd (y, x)'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'Int@Bob -> Int@Alice -> Int@Alice'}

  - id: typing/captured-function-set
    about: A captured function adds the members of its set.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun f: Int@Alice -{Bob}-> Int@Alice. fun x: Int@Alice. f x'
    expect: {type: '(Int@Alice -{Bob}-> Int@Alice) -> Int@Alice -{Bob}-> Int@Alice'}
    except:
      printed: {type: '(Int@Alice -{Bob}-> Int@Alice) -> Int@Alice -> Int@Alice'}

  - id: typing/captured-forall
    about: A captured polymorphic variable makes the least set all.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun f: forall X::Proc. Int@X. fun x: Int@Alice. f [Alice]'
    expect: {type: '(forall X::Proc. Int@X) -> Int@Alice -{all}-> Int@Alice'}
    except:
      printed: {type: '(forall X::Proc. Int@X) -> Int@Alice -> Int@Alice'}

  - id: typing/captured-forall-not-covered
    about: No list of names covers a captured polymorphic variable.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun f: forall X::Proc. Int@X. fun x: Int@Alice with {Bob}. f [Alice]'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: '(forall X::Proc. Int@X) -> Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/captured-through-inner-function
    about: A variable that an inner function captures is captured by the outer one too.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Int@Alice. (fun z: Int@Alice. snd (y, z)) x'
    expect: {type: 'Int@Bob -> Int@Alice -{Bob}-> Int@Alice'}
    except:
      printed: {type: 'Int@Bob -> Int@Alice -> Int@Alice'}

  - id: typing/captured-branch-variable
    about: The variable of a case is captured as a parameter is.
    rules: [Tabs, Tcase]
    origin: written
    operation: type
    program: 'case true@Bob of inl y => (fun x: Int@Alice. snd (y, x)) | inr y => (fun x: Int@Alice. snd (y, x))'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}
    except:
      printed: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/unused-variable-not-captured
    about: A variable that is in scope but unused adds nothing.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Int@Alice. x'
    expect: {type: 'Int@Bob -> Int@Alice -> Int@Alice'}

  - id: typing/shadowed-variable-not-captured
    about: A variable that the body binds again is not captured.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Int@Alice. (fun y: Int@Alice. y) x'
    expect: {type: 'Int@Bob -> Int@Alice -> Int@Alice'}

  - id: typing/function-name-not-captured
    about: A function name adds nothing, although its type is a forall.
    rules: [Tabs, Tfun]
    origin: written
    operation: type
    program: |
      def one: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      fun x: Int@Alice. one [Alice]
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/captured-application
    about: A captured stuck application is one member of a set, whose names the outer function then needs.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice. snd (y, x)'
    expect: {type: 'forall F::Proc => *. F Bob -{F, Bob}-> Int@Alice -{F Bob}-> Int@Alice'}
    except:
      printed: {type: 'forall F::Proc => *. F Bob -> Int@Alice -> Int@Alice'}

  - id: typing/written-application
    about: A written application needs its head and its argument.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun F::Proc => *. fun x: Int@Alice. snd (inl[F Bob] x, x)'
    expect: {type: 'forall F::Proc => *. Int@Alice -{F, Bob}-> Int@Alice'}
    except:
      printed: {type: 'forall F::Proc => *. Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/application-covered-by-parts
    about: A head and its argument cover their application.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {F, Bob}. snd (y, x)'
    expect: {type: 'forall F::Proc => *. F Bob -> Int@Alice -{F, Bob}-> Int@Alice'}

  - id: typing/application-not-covered-by-head
    about: A head alone does not cover its application.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {F}. snd (y, x)'
    expect: {error: type, premise: Tabs.3}

  - id: typing/application-not-covered-by-argument
    about: An argument alone does not cover its application.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {Bob}. snd (y, x)'
    expect: {error: type, premise: Tabs.3}
    except:
      printed: {type: 'forall F::Proc => *. F Bob -> Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/application-does-not-cover-argument
    about: A stuck application covers its argument in the printed readings alone.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun F::Proc => *. fun y: F Bob. snd (1@Bob, y)'
    expect: {type: 'forall F::Proc => *. F Bob -{Bob}-> F Bob'}
    except:
      printed: {type: 'forall F::Proc => *. F Bob -> F Bob'}

  - id: typing/application-to-forall-not-covered
    about: A head does not cover its application to a forall.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::* => *. fun y: F (forall T::*. T). fun x: Int@Alice with {F}. snd (y, x)'
    expect: {error: type, premise: Tabs.3}

  - id: typing/application-to-all-not-covered
    about: A head does not cover its application to an arrow with all.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::* => *. fun y: F (Int@Alice -{all}-> Int@Alice). fun x: Int@Alice with {F}. snd (y, x)'
    expect: {error: type, premise: Tabs.3}

  - id: typing/least-set-omits-covered-application
    about: The least set leaves out an application that its names cover.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice. snd (inl[F Bob] y, x)'
    expect: {type: 'forall F::Proc => *. F Bob -> Int@Alice -{F, Bob}-> Int@Alice'}

  - id: typing/least-set-all-absorbs
    about: A least set that needs all and a name is all.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun f: forall X::Proc. Int@X. fun x: Int@Alice. snd (f [Bob], x)'
    expect: {type: '(forall X::Proc. Int@X) -> Int@Alice -{all}-> Int@Alice'}
    except:
      printed: {type: '(forall X::Proc. Int@X) -> Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/inner-all-is-not-needed
    about: An inner set with all mentions no name.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'fun x: Int@Alice with {}. snd (fun y: Int@Alice with {all}. y, x)'
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/let-type-is-needed
    about: The type that elaboration gives a let is needed.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Int@Alice. let z = y in x'
    expect: {type: 'Int@Bob -> Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/least-set-in-branches
    about: Both branches of a case add their needs.
    rules: [Tabs, Tcase]
    origin: written
    operation: type
    program: 'fun x: Bool@Alice. if x then snd (1@Bob, x) else snd (1@Carol, x)'
    expect: {type: 'Bool@Alice -{Bob, Carol}-> Bool@Alice'}

  - id: typing/binder-scope-ends-for-needs
    about: A process is needed after the scope of a variable of its name.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. snd ((Fun Bob::Proc. 1@Bob, 2@Bob), x)'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/branch-variable-hides-one-branch
    about: A variable that one branch binds again is still captured by the other.
    rules: [Tabs, Tcase]
    origin: written
    operation: type
    program: 'fun y: Int@Bob. fun x: Bool@Alice. case x of inl y => x | inr z => snd (y, x)'
    expect: {type: 'Int@Bob -> Bool@Alice -{Bob}-> Bool@Alice'}
    except:
      printed: {type: 'Int@Bob -> Bool@Alice -> Bool@Alice'}

  - id: typing/application-to-function-covered
    about: A head and an argument cover a captured application to a type function.
    rules: [Tabs]
    origin: written
    readings: [repaired]
    operation: type
    program: |
      Fun H::(Proc => *) => *. fun y: H (fun X::Proc. Int@X * Int@Bob). fun x: Int@Alice with {H, Bob}. snd (y, x)
    expect: {type: 'forall H::(Proc => *) => *. H (fun X::Proc. Int@X * Int@Bob) -> Int@Alice -{H, Bob}-> Int@Alice'}
